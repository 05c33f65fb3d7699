:- module(repl,
          [ translate/1,                % +Text
            translate/2,                % +Text, -English
            stage/3,                    % +Stage, +Text, -Term
            morph/2, units/2, parse/2, deep/2, transfer/2,      % +Text, -Term
            show/2,                     % +Stage, +Text
            tree/1,                     % +TextOrTree
            steps/1,                    % +Text
            why/1                       % +Text
          ]).
:- encoding(utf8).

/** <module> The toplevel of `kemts repl`

Each predicate takes one sentence, as a string or an atom. Nothing here falls back or limits inferences, so a fault
in the grammar shows as it is.
*/

:- reexport(dprolog, [ext/1, ext/2]).
:- use_module(dprolog, [refresh_store/0]).
:- use_module(pipeline, [translate/5, stage/4]).
:- use_module(display, [show_term/1]).
:- reexport(repl/commands, except([composed/2])).
:- use_module(repl/commands, [composed/2]).
:- use_module(repl/steps, [show_steps/2]).
:- use_module(repl/why).

%!  translate(+Text) is semidet.
%!  translate(+Text, -English:string) is semidet.
%
%   Print the English, or give it.

translate(Text) :-
    translate(Text, English),
    writeln(English).

translate(Text, English) :-
    sentence(Text, String, Options),
    once(translate(String, Options, [], translation(English, _, _, _), _)).

%!  stage(+Stage, +Text, -Term) is semidet.
%
%   Term is the result of Stage. Each stage is also a predicate.

stage(Stage, Text, Term) :-
    must_be_stage(Stage),
    sentence(Text, String, Options),
    once(stage(Stage, String, Options, Term)).

morph(Text, Morphemes) :- stage(morph, Text, Morphemes).
units(Text, Words) :- stage(units, Text, Words).
parse(Text, Tree) :- stage(parse, Text, Tree).
deep(Text, Tree) :- stage(deep, Text, Tree).
transfer(Text, Tree) :- stage(transfer, Text, Tree).

must_be_stage(Stage) :- must_be(oneof([morph, units, parse, deep, transfer]), Stage).

%!  show(+Stage, +Text) is semidet.
%!  tree(+TextOrTerm) is semidet.
%
%   Draw the result of Stage; or a term that any stage gave, or the parse of a text.

show(Stage, Text) :-
    stage(Stage, Text, Term),
    show_term(Term).

tree(Text) :- ( atom(Text) ; string(Text) ), !, show(parse, Text).
tree(Term) :- must_be(nonvar, Term), show_term(Term).

%!  steps(+Text) is semidet.
%!  why(+Text) is semidet.
%
%   Print the parser's steps; or the entry and rule behind each English word, with the senses that lost.

steps(Text) :- sentence(Text, String, Options), once(show_steps(String, Options)).

why(Text) :- sentence(Text, String, Options), once(show_reasons(String, Options)).

sentence(Text, String, [romanization(rr), mark_unknown(false), readings([])]) :-
    text_to_string(Text, Given),
    composed(Given, String).

:- public toplevel/1.

%!  toplevel(-Reply:string) is det.
%
%   Answer queries until the end of the input.

toplevel("") :-
    stream_property(user_input, tty(true)),
    !,
    % Failing leaves the query as it is.
    asserta((user:expand_query(_, _, _, _) :- refresh_store, fail)),
    prepare_terminal,
    prolog.
toplevel("") :-
    prompt(_, ''),
    repeat,
    catch(next_query(Query), Ball, ( print_message(error, Ball), fail )),
    Query == end_of_file,
    !.

% Every answer is printed, since prolog/0 would take the next line of a pipe for key presses.
next_query(Query) :-
    read_term(user_input, Query, [variable_names(Names)]),
    exclude(is_anonymous, Names, Bindings),
    (   Query == end_of_file
    ->  true
    ;   refresh_store,
        forall(( user:Query *-> Answer = Bindings ; Answer = false ), print_answer(Answer))
    ).

is_anonymous(Name=_) :- sub_atom(Name, 0, 1, _, '_').

print_answer(false) :- !, writeln('false.').
print_answer([]) :- !, writeln('true.').
print_answer([Name=Value|Bindings]) :-
    format("~w = ~W", [Name, Value, [quoted(true), spacing(next_argument)]]),
    ( Bindings == [] -> writeln('.') ; write(', '), print_answer(Bindings) ).

prepare_terminal :-
    format(user_error, "Try translate(\"왕이 성을 쌓았다.\"), why/1, steps/1, tree/1 or ls/0. Ctrl-D leaves.~n", []),
    set_prolog_flag(verbose, normal),
    on_signal(int, _, debug),
    (   exists_source(library(editline))
    ->  use_module(library(editline), []),
        editline:el_wrap
    ;   true
    ).

:- multifile prolog:message//1.

prolog:message(store_failure(Reason)) --> ['~w'-[Reason]].
