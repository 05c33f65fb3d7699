:- module(lexicon,
          [ senses/2,                   % +Key, -Senses
            begins_longer_key/1,        % +Key
            key_sequels/2,              % +Start, -Sequels
            may_end/2,                  % +Sequels, +Character
            may_continue/2,             % +Sequels, +Character
            is_a/2,                     % +Class, +Ancestor
            is_any/2,                   % +Class, +Ancestors
            sense_pos/2,                % +Sense, ?Pos
            sense_english/2,            % +Sense, ?English
            sense_class/2,              % +Sense, ?Class
            sense_flag/2,               % +Sense, ?Flag
            sense_origin/3,             % +Sense, -Lemma, -Layer
            users_own/1,                % +Layer
            made_sense/6,               % +Lemma, +Pos, +English, +Class, +Flags, -Sense
            table_rows/3                % +Relation, +Key, -Rows
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(dprolog).

/** <module> The grammar's door to the dictionary

A sense is sense(Pos, English, Class, Flags, Origin), where Origin is
origin(Lemma, Layer, Hanja, Cues). docs/dictionary.md explains the fields.
*/

%!  senses(+Key, -Senses) is det.
%
%   The senses of a spelling, highest layer first. A predicate's key is its stem.

senses(Key, Senses) :-
    memo(senses, Key-Stored, stored_senses(Key, Stored)),
    Senses = Stored.

stored_senses(Key, []) :-
    last_step(Key, Sequels, Last),
    \+ may_end(Sequels, Last),
    !.
stored_senses(Key, Senses) :-
    findall(sense(Pos, English, Class, Flags, origin(Lemma, Layer, Hanja, Cues)),
            ( ext(ko_en(Key, Pos, Entry), Layer),       % a bound Entry would be a second index to search
              Entry = entry(Lemma, English, Class, Hanja, Flags, Cues)
            ),
            Stored),
    ( maplist(as_amended, Stored, Senses) -> true ; Senses = Stored ).

% A longer entry reworded with a user's word counts as the user's, unless that would outrank its other senses.
as_amended(sense(Pos, English, Class, Flags, origin(Lemma, _, Hanja, Cues)),
           sense(Pos, English, Class, Flags, origin(Lemma, Layer, Hanja, Cues))) :-
    memberchk(amended(_, Layer), Flags).

%!  begins_longer_key(+Key) is semidet.
%
%   A scan that has read Key may find a longer word.

begins_longer_key(Key) :-
    atom_length(Key, 1),
    !.
begins_longer_key(Key) :-
    key_sequels(Key, sequels(_, _)).

%!  key_sequels(+Start, -Sequels) is det.
%!  may_end(+Sequels, +Character) is semidet.
%!  may_continue(+Sequels, +Character) is semidet.
%
%   Sequels tells which characters after Start may end a key, and which may lead on to a longer one. Most stretches
%   of a text do neither, and so are never looked up.

key_sequels(Start, Sequels) :-
    memo(sequels, Start-Stored, stored_sequels(Start, Stored)),
    Sequels = Stored.

may_end(sequels(Characters, _), Character) :- among(Characters, Character).

may_continue(sequels(_, Characters), Character) :- among(Characters, Character).

among(*, _) :- !.
among(Characters, Character) :- sub_atom(Characters, _, _, _, Character), !.

stored_sequels(Start, none) :-
    last_step(Start, Sequels, Last),
    \+ may_continue(Sequels, Last),
    !.
stored_sequels(Start, Sequels) :-
    findall(sequels(Ending, Continuing), ext(ko_en_start(Start, Ending, Continuing)), Layers),
    (   Layers = []
    ->  Sequels = none
    ;   Layers = [Only]
    ->  Sequels = Only
    ;   Sequels = sequels(*, *)
    ).

% A long text costs less to look up than to follow.
last_step(Key, Sequels, Last) :-
    atom(Key),
    sub_atom(Key, Size, 1, 0, Last),
    Size > 0,
    Size < 12,
    sub_atom(Key, 0, Size, _, Start),
    key_sequels(Start, Sequels).

%!  is_a(+Class, +Ancestor) is semidet.

is_a(Class, Ancestor) :-
    ancestors(Class, Ancestors),
    memberchk(Ancestor, Ancestors).

%!  is_any(+Class, +Ancestors) is semidet.

is_any(Class, Wanted) :-
    ancestors(Class, Ancestors),
    member(Ancestor, Ancestors),
    memberchk(Ancestor, Wanted),
    !.

ancestors(Class, Ancestors) :-
    memo(ancestors, Class-Ancestors, climb(Class, [], Ancestors)).

climb(Class, Below, [Class|Above]) :-
    (   ext(semantic_class(Class, Parent)),
        \+ memberchk(Parent, [Class|Below])
    ->  climb(Parent, [Class|Below], Above)
    ;   Above = []
    ).

%!  sense_pos(+Sense, ?Pos) is semidet.
%!  sense_english(+Sense, ?English) is semidet.
%!  sense_class(+Sense, ?Class) is semidet.
%!  sense_flag(+Sense, ?Flag) is semidet.
%!  sense_origin(+Sense, -Lemma, -Layer) is det.

sense_pos(sense(Pos, _, _, _, _), Pos).
sense_english(sense(_, English, _, _, _), English).
sense_class(sense(_, _, Class, _, _), Class).
sense_flag(sense(_, _, _, Flags, _), Flag) :- memberchk(Flag, Flags).
sense_origin(sense(_, _, _, _, origin(Lemma, Layer, _, _)), Lemma, Layer).

%!  users_own(+Layer) is semidet.

users_own(glossary).
users_own(user).

%!  made_sense(+Lemma, +Pos, +English, +Class, +Flags, -Sense) is det.
%
%   A sense that a rule made: a number, a guessed name, text kept as it is.

made_sense(Lemma, Pos, English, Class, Flags, sense(Pos, English, Class, Flags, origin(Lemma, rule, '', []))).

%!  table_rows(+Relation/Arity, +Key, -Rows) is det.
%
%   The remaining columns, as lists, of the rows of a grammar table that start with Key.

table_rows(Name/Arity, Key, Rows) :-
    memo(Name, Key-Stored, stored_rows(Name, Arity, Key, Stored)),
    Rows = Stored.

stored_rows(Name, Arity, Key, Rows) :-
    functor(Goal, Name, Arity),
    Goal =.. [_, Key|Row],
    findall(Row, ext(Goal), Rows).
