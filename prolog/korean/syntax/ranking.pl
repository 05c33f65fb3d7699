:- module(ranking,
          [ prefers_attaching/3,        % +Rule, +Stack, +Cells
            decision_features/4         % +Rule, +Stack, +Cells, -Features
          ]).
:- encoding(utf8).
:- use_module('../../dprolog').
:- use_module('../../lexicon').
:- use_module('../morphology/forms').
:- use_module(weights).

/** <module> Ranking a rule against waiting, by weights counted on treebanks */

:- dynamic weight_trie/1.
:- volatile weight_trie/1.

%!  prefers_attaching(+Rule, +Stack, +Cells) is semidet.

prefers_attaching(Rule, Stack, Cells) :-
    decision_features(Rule, Stack, Cells, Features),
    weights(Trie),
    total(Features, Trie, 0, Total),
    Total > 0.

weights(Trie) :-
    weight_trie(Trie),
    !.
weights(Trie) :-
    trie_new(Trie),
    forall(weight(Feature, Weight), trie_insert(Trie, Feature, Weight)),
    assertz(weight_trie(Trie)).

total([], _, Total, Total).
total([Feature|Features], Trie, Total0, Total) :-
    (   trie_lookup(Trie, Feature, Weight)
    ->  Total1 is Total0 + Weight
    ;   Total1 = Total0
    ),
    total(Features, Trie, Total1, Total).

%!  decision_features(+Rule, +Stack, +Cells, -Features) is det.
%
%   What is weighed: the waiting word (variables ending in 0), the one below it on the stack (B),
%   the three cells (1, 2, 3), and what the waiting word and the first cell have already taken.

decision_features(Rule, [node(leaf(I0, profile(_, L0, M0, W0, C0, P0), _), Held)|Below],
                  [node(leaf(I1, profile(K1, L1, M1, W1, C1, P1), _), Taken)|Ahead], Features) :-
    ahead(Ahead, K2, L2, M2, W2, C2, K3, L3),
    below(Below, LB, MB),
    Gap is min(4, msb(I1 - I0)),
    first_taken(Taken, T1, TM1),
    first_taken(Held, T0, _),
    has_subject(Held, S0),
    has_subject(Taken, S1),
    ( taken_with(L0, M0, Taken) -> Twice = yes ; Twice = no ),
    fit(K1, L0, M0, W0-C0, W1-C1, Fit),
    ( K2 == predicate -> fit(K2, L0, M0, W0-C0, W2-C2, Fit2) ; fit(K2, L0, none, W0-C0, W2-C2, Fit2) ),
    Features = [ rule(Rule), a(Rule, M0, P0), b(Rule, L0, L1), c(Rule, M0, M1), d(Rule, L0, P0, L1, P1),
                 e(Rule, L0, L1, Gap), f(Rule, M0, Gap, P0), g(Rule, W0, M0), h(Rule, L0, W1), i(Rule, M0, W1),
                 j(Rule, C0, M0, L1), k(Rule, M0, C1), l(Rule, C0, C1), m(Rule, L0, L1, K2, L2), n(Rule, M0, L1, W2),
                 o(Rule, L1, L2, L3), p(Rule, L0, L1, K2, K3), q(Rule, L0, M1, P1), r(Rule, L0, Twice, L1),
                 s(Rule, L0, Fit, L1), t(Rule, L0, Fit, Fit2, L1), u(Rule, L0, L1, T1), v(Rule, M0, TM1),
                 w(Rule, L0, LB, L1), x(Rule, M0, MB), y(Rule, M0, S0, S1, L1), z(Rule, L0, S1, M1),
                 aa(Rule, C1, L1), ab(Rule, L1, C2, L2), ac(Rule, L0, T0, L1), ad(Rule, W0, L1),
                 ae(Rule, L0, M1, L2), af(Rule, L0, L1, M2), ag(Rule, C0, L1, C2), ah(Rule, L0, C1, L1, Gap)
               ].

ahead([], end, end, end, end, end, end, end).
ahead([node(leaf(_, profile(K2, L2, M2, W2, C2, _), _), _)|Rest], K2, L2, M2, W2, C2, K3, L3) :-
    (   Rest = [node(leaf(_, profile(K3, L3, _, _, _, _), _), _)]
    ->  true
    ;   K3 = end, L3 = end
    ).

below([], none, none).
below([node(leaf(_, profile(_, Link, Meaning, _, _, _), _), _)|_], Link, Meaning).

first_taken([], none, none).
first_taken([_-node(leaf(_, profile(_, Link, Meaning, _, _, _), _), _)|_], Link, Meaning).

has_subject(Dependents, Has) :-
    (   taken_with(topic, _, Dependents) -> Has = topic
    ;   taken_with(subject, _, Dependents) -> Has = subject
    ;   Has = none
    ).

% Only the nearest few, so that a word with hundreds of dependents costs no more than another.
taken_with(Link, Meaning, Dependents) :-
    taken_with(Dependents, 6, Link, Meaning).

taken_with([_-node(leaf(_, profile(_, Own, OwnMeaning, _, _, _), _), _)|Dependents], Room, Link, Meaning) :-
    (   Own = Link, OwnMeaning = Meaning
    ->  true
    ;   Room > 1,
        Left is Room - 1,
        taken_with(Dependents, Left, Link, Meaning)
    ).

%   Whether a predicate's frames have a slot for the particle, or how alike two nouns are.

fit(predicate, _, Meaning, _, Stem-_, Fit) :-
    !,
    (   memberchk(Meaning-Slot, [object-obj, locative-to, dative-to, setting-from, instrumental-as,
                                 comitative-with, and-with, subject-comp, complement-comp])
    ->  memo(frame_slots, Stem-Slots, frame_slots(Stem, Slots)),
        ( memberchk(Slot, Slots) -> Fit = slot ; Fit = no_slot )
    ;   Fit = none
    ).
fit(noun, _, _, Word0-Class0, Word1-Class1, Fit) :-
    !,
    (   Word0 == Word1 -> Fit = same_word
    ;   sub_atom(Word0, _, 1, 0, Last), sub_atom(Word1, _, 1, 0, Last) -> Fit = same_end
    ;   Class0 == Class1 -> Fit = same_class
    ;   member(Branch, [person, group, place, concrete, time, abstract]), is_a(Class0, Branch)
    ->  ( is_a(Class1, Branch) -> Fit = same_branch ; Fit = unlike )
    ;   Fit = none
    ).
fit(_, _, _, _, _, none).

frame_slots(Stem, Slots) :-
    predicate_senses(Stem, Senses),
    findall(Slot,
            ( member(Sense, Senses),
              sense_english(Sense, Frame),
              member(slot(Slot, _), Frame),
              \+ ( Slot == obj, sense_flag(Sense, derived(passive)) )
            ),
            Found),
    sort(Found, Slots).
