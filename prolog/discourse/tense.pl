:- module(tense,
          [ clause_tense//2,            % +Around, -Inner
            narrative_tense/3           % +Clause, +Around, -Tense
          ]).
:- encoding(utf8).
:- use_module('../tree').
:- use_module('../wording').

/** <module> Tense: Korean marks it on the last clause, and English on every one */

%!  clause_tense(+Around, -Inner)// is det.
%
%   Sets tense(past) or tense(present). Around is the tense of the clause above, and Inner the tense that the
%   clauses below take. A past tense under a modality becomes the operator `perfect`.

clause_tense(Around, Inner) -->
    has(operators(Written)),
    self(Clause),
    foldl(silent, Written, Spoken0), { exclude(==(silent), Spoken0, Spoken) },
    { own_tense(Spoken, Clause, Operators0, Own),
      tense(Clause, Own, Around, Tense, Added),
      append(Operators0, Added, Operators),
      ( memberchk(perfect-_, Operators) -> Inner = past ; Inner = Tense )
    },
    set(operators(Operators)), set(tense(Tense)).

%!  narrative_tense(+Clause, +Around, -Tense) is det.

narrative_tense(Clause, Around, Tense) :- clause_tense(Around, Tense, Clause, _).

silent(Meaning-from(Spans, _, _, _), silent) -->
    { wording(silent, Meaning, _) },
    !,
    absorb_spans(Spans).
silent(Operator, Operator) --> [].

own_tense([], _, [], none).
own_tense([Meaning-Origin|Later], Clause, Operators, Own) :-
    own_tense(Later, Clause, Rest, Outer),
    (   \+ memberchk(Meaning, [past, earlier, ongoing])
    ->  Operators = [Meaning-Origin|Rest], Own = Outer
    ;   (   Meaning == ongoing
        ;   Meaning == earlier, ( stative(Clause) ; fits(Clause, link([after, while, right_after])) )
        )
    ->  Operators = Rest, Own = Outer
    ;   member(Modality-_, Rest), ( wording(modal, Modality, _) ; wording(raising, Modality, _) )
    ->  ( memberchk(perfect-_, Rest) -> Operators = Rest ; Operators = [perfect-tense|Rest] ), Own = Outer
    ;   Operators = Rest, Own = past
    ).

stative(Clause) :-
    fits(Clause, ((pos(adj) ; has(copula) ; english([be, slot(_, _)])), has(operators(Operators)))),
    \+ memberchk(become-_, Operators).

tense(Clause, past, past, past, [perfect-tense]) :-
    fits(Clause, (has(reported) ; has(relative(content)) ; has(time(content)) ; has(relative(past)))),
    \+ stative(Clause), \+ fits(Clause, flag(state)),
    !.
tense(_, past, _, past, []) :- !.
tense(Clause, _, _, present, []) :-
    fits(Clause, has(operators(Operators))), last(Operators, Meaning-_),
    memberchk(Meaning, [said, presumed, thought, known]), !.
tense(Clause, _, Around, Tense, Added) :-
    fits(Clause, (has(relative(Time)) ; has(time(Time)))),
    !,
    (   ( Time == past ; Time == earlier, \+ stative(Clause) ) -> Tense = past ; Tense = Around ),
    (   Time == prospective, fits(Clause, (dep(subject) ; has(gap(subject)))), \+ fits(Clause, has(operators([_|_])))
    ->  Added = [will-tense]
    ;   Added = []
    ).
tense(Clause, _, _, present, []) :-
    fits(Clause, (has(mood(_)), not(has(reported)), not(has(link(_))), not(has(nominal(_))))),
    !.
tense(Clause, _, past, past, [will-tense]) :-
    fits(Clause, (has(reported), has(operators([])), dep(_, keys([내일, 내년, 모레, 곧, 장차])))),
    !.
tense(Clause, _, _, past, []) :-
    fits(Clause, (pos(verb), not(flag(state)), dep(adjunct, (dep(year) ; case([during]))))), !.
tense(_, _, Around, Around, []).
