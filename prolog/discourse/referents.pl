:- module(referents,
          [ referent/2,                 % +Node, -Referent
            plural_phrase/1,            % +Node
            pronoun_node/3              % +Referent, +Features, -Node
          ]).
:- encoding(utf8).
:- use_module('../tree').
:- use_module('../wording').

/** <module> What a pronoun or a verb needs to know about a phrase

A referent is ref(Pronoun, Kind): Pronoun is i, we, you, he, she, it or they, and Kind is `agent` or `thing`.
*/

%!  referent(+Node, -Referent) is det.

referent(Node, Referent) :- feature(Node, refers(Referent)), !.
referent(Node, ref(Pronoun, Kind)) :-
    ( fits(Node, (class(agent), not(clausal))) -> Kind = agent ; Kind = thing ),
    (   fits(Node, (cat(noun), pos(pron), english([Word]))), downcase_atom(Word, Own),
        memberchk(Own, [i, we, you, he, she, they])
    ->  Pronoun = Own
    ;   plural_phrase(Node) -> Pronoun = they
    ;   fits(Node, flag(she)) -> Pronoun = she
    ;   fits(Node, (classes([person, deity]), not(clausal))) -> Pronoun = he
    ;   Pronoun = it
    ).

%!  plural_phrase(+Node) is semidet.

plural_phrase(Node) :-
    (   feature(Node, number(Number))
    ->  Number == plural
    ;   fits(Node, (has(etcetera(_)) ; cat(list), has(conjunction(Meaning-_)))),
        ( var(Meaning) ; \+ memberchk(Meaning, [or, not_but, range]) )
    ->  true
    ;   fits(Node, cat(noun))
    ->  plural_noun(Node)
    ),
    !.

plural_noun(Node) :- fits(Node, flag(plural)).
plural_noun(Node) :-
    \+ fits(Node, (flag(mass), not(dep(number)) ; pos(name), not(has(plural)))),
    (   sees(number, Number, Node, _), \+ feature(Number, ordinal), \+ fits(Node, (flag(ordinal) ; flag(label)))
    ->  \+ fits(Number, (has(value(1)) ; has(value(digits('1')))))
    ;   fits(Node, (has(plural) ; dep(example) ; dep(_, (cat(determiner), (flag(plural) ; english([other]))))))
    ->  true
    ;   fits(Node, (flag(many), not(dep(determiner, not(flag(adjective)))), not(dep(number)), not(has(predicated)),
                    not(dep(apposition))))
    ;   sees(Role, Modifier, Node, _), memberchk(Role, [adnominal, modifier, adjective]),
        fits(Modifier, ((has(gap(subject)) ; not(clausal)), english([Word|_]))),
        wording(plural, adjectives, Words), memberchk(Word, Words)
    ).

%!  pronoun_node(+Referent, +Features, -Node) is det.

pronoun_node(Referent, Features, node(pronoun, none, [refers(Referent)|Features], [])).
