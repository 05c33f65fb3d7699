:- module(dprolog,
          [ ext/1,                      % +Goal
            ext/2,                      % +Goal, ?Layer
            memo/3,                     % +Table, ?Key-Value, :Goal
            refresh_store/0
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> The external database

The clauses stay on disk. A goal's bound arguments go to Python as index keys, the clauses that have those keys come
back, and unification has the last word. store_answers/2 and store_generation/1 are defined in kemts/engine/bridge.py.
*/

:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [member/2]).

%!  ext(+Goal) is nondet.
%!  ext(+Goal, ?Layer) is nondet.
%
%   Goal is a clause of the store. Answers come by layer (glossary, user, shipped, imported), then in stored order.

ext(Goal) :-
    ext(Goal, _).

ext(Goal, Layer) :-
    goal_parts(Goal, Name, Arity, Arguments),
    argument_keys(Arguments, 1, Keys, []),
    atomics_to_string([Name, /, Arity|Keys], Request),
    store_answers(Request, Layers),
    member(Layer-Clauses, Layers),
    member(Goal, Clauses).

goal_parts(Goal, Name, Arity, Arguments) :-
    compound(Goal),
    !,
    compound_name_arity(Goal, Name, Arity),
    compound_name_arguments(Goal, _, Arguments).
goal_parts(Goal, Goal, 0, []) :-
    must_be(atom, Goal).

% NUL can separate the keys because no stored clause holds one.
argument_keys([], _) --> [].
argument_keys([Argument|Arguments], Position) -->
    (   { var(Argument) }
    ->  []
    ;   ['\0\', Position, =],
        argument_key(Argument)
    ),
    { Next is Position + 1 },
    argument_keys(Arguments, Next).

% These keys are those of kemts/store/keys.py.
argument_key(Term) --> { atom(Term) ; integer(Term) ; string(Term) }, !, [Term].
argument_key(Term) --> { float(Term) }, !, [float].
argument_key(Term) --> { acyclic_term(Term), ground(Term) }, canonical(Term), !.
argument_key(Term) --> { compound(Term), !, compound_name_arity(Term, Name, Arity) }, [Name, /, Arity].

% Fails on a float, which Python spells differently; the functor then serves as the key.
canonical(Term) --> { atom(Term) }, !, quoted(Term, '\'').
canonical(Term) --> { string(Term) }, !, quoted(Term, '"').
canonical(Term) --> { integer(Term) }, !, [Term].
canonical(Term) --> { is_list(Term) }, !, ['['], canonical_sequence(Term), [']'].
canonical(Term) -->
    { compound(Term),
      compound_name_arguments(Term, Name, Arguments)
    },
    canonical(Name), ['('], canonical_sequence(Arguments), [')'].

canonical_sequence([]) --> [].
canonical_sequence([Term|Terms]) -->
    canonical(Term),
    (   { Terms == [] }
    ->  []
    ;   [','],
        canonical_sequence(Terms)
    ).

quoted(Text, Quote) -->
    { atom_chars(Text, Characters) },
    [Quote], escaped(Characters, Quote), [Quote].

escaped([], _) --> [].
escaped([Character|Characters], Quote) -->
    escape(Character, Quote),
    escaped(Characters, Quote).

escape(Quote, Quote) --> !, [\, Quote].
escape(\, _) --> !, [\, \].
escape('\n', _) --> !, [\, n].
escape(Character, _) --> [Character].


:- dynamic
    remembered/3,                       % Key, Table, Value
    remembered_failure/2,               % Key, Table
    generation/1.

memo_bound(200_000).

%!  memo(+Table:atom, +Pair, :Goal) is semidet.
%
%   Pair is Key-Value, with Key an atom and Value unbound. The first call for a Key runs Goal once to bind Value.
%   Later calls give the same Value, or fail as Goal did.

:- meta_predicate memo(+, ?, 0).

memo(Table, Key-Value, _) :-
    remembered(Key, Table, Known),
    !,
    Value = Known.
memo(Table, Key-Value, Goal) :-
    \+ remembered_failure(Key, Table),
    get_flag(dprolog_memos, Count),
    More is Count + 1,
    set_flag(dprolog_memos, More),
    (   call(Goal)
    ->  assertz(remembered(Key, Table, Value))
    ;   assertz(remembered_failure(Key, Table)),
        fail
    ).

%!  refresh_store is det.
%
%   See what any process has written since the last call, and forget the memos if the store has changed or they are
%   too many. Called between sentences, so that one sentence sees one dictionary.

refresh_store :-
    store_generation(Generation),
    get_flag(dprolog_memos, Count),
    memo_bound(Bound),
    (   generation(Generation),
        Count =< Bound
    ->  true
    ;   retractall(remembered(_, _, _)),
        retractall(remembered_failure(_, _)),
        set_flag(dprolog_memos, 0),
        retractall(generation(_)),
        assertz(generation(Generation))
    ).
