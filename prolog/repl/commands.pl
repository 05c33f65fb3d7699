:- module(repl_commands,
          [ add/1,                      % +ClauseOrFile
            add/2,                      % +Word, +Translation
            remove/1,                   % +ClauseOrRelation
            listall/1,                  % +Relation
            ls/0,
            reload/0,
            composed/2                  % +Text, -Composed
          ]).
:- encoding(utf8).

/** <module> DProlog's commands

They do what `kemts dict` does, through command_reply/2 of kemts/engine/console.py.
*/

:- use_module('../dprolog', [refresh_store/0]).

%!  add(+ClauseOrFile) is det.
%!  add(+Word, +Translation) is det.
%
%   Store a ground clause, import a file, or store a word.

add(File) :-
    ( atom(File) ; string(File) ),
    ( sub_atom(File, _, _, _, '.') ; sub_atom(File, _, _, _, /) ),
    !,
    absolute_file_name(File, Path, [access(read)]),
    change([add, Path]).
add(Clause) :-
    written(Clause, Text),
    change([add, Text]).

add(Word, Translation) :-
    text_to_string(Word, Korean),
    text_to_string(Translation, English),
    change([add, Korean, English]).

%!  remove(+ClauseOrRelation) is semidet.
%
%   A relation is Name or Name/Arity. On a terminal, removing one asks first.

remove(What) :-
    written(What, Text),
    (   ( atom(What) ; What = _/_ ),
        stream_property(user_input, tty(true))
    ->  once(line([question, Text], Question)),
        format("~w [y/N] ", [Question]),
        flush_output,
        get_single_char(Answer),
        nl,
        memberchk(Answer, `yY`)
    ;   true
    ),
    change([remove, Text]).

%!  listall(+Relation) is det.
%!  ls is det.

listall(Relation) :-
    written(Relation, Text),
    command([listall, Text]).

ls :-
    command([ls]).

%!  reload is det.
%
%   Load the rule files that have been edited, and compile the shipped dictionary again if it has been.

reload :-
    make,
    change([reload]).

%!  composed(+Text, -Composed) is det.
%
%   NFC, which the grammar expects.

composed(Text, Composed) :-
    once(line([compose, Text], Composed)).

written(Term, Text) :-
    must_be(acyclic, Term),
    format(string(Text), "~W", [Term, [quoted(true), ignore_ops(true), dotlists(false), character_escapes_unicode(false)]]).

change(Fields) :-
    command(Fields),
    refresh_store.

command(Fields) :-
    forall(line(Fields, Line), writeln(Line)).

line(Fields, Line) :-
    atomic_list_concat(Fields, '\0\', Joined),
    atom_string(Joined, First),
    ( Request = First ; repeat, Request = "" ),
    command_reply(Request, Reply),
    (   string_concat("line\0\", Text, Reply)
    ->  Line = Text
    ;   string_concat("error\0\", Reason, Reply)
    ->  throw(error(dictionary_error(Reason), _))
    ;   !,
        fail
    ).

:- multifile prolog:error_message//1.

prolog:error_message(dictionary_error(Reason)) --> ['~w'-[Reason]].
