:- module(repairs,
          [ repaired//0
          ]).
:- encoding(utf8).
:- use_module('../../tree').

/** <module> Attachments that the parser could not judge from three cells

With the whole phrase in view, a topic or a finished clause is lifted out of a phrase that cannot hold it, and a
modifier of the first noun of a compound is given to the whole.
*/

%!  repaired// is det.

repaired --> it(cat(clause)), !, rules([all(out_of_relative), out_of_subordinate, out_of_quotation, gapping]).
repaired --> it(cat(noun)), !, rules([whole_compound]).
repaired --> [].

out_of_relative -->
    lacks(relative(_)),
    self(node(clause, Lex, Features, Dependents0)),
    { append(Before, [Role-Noun0|After], Dependents0),
      memberchk(Role, [argument, predicative]),
      \+ ( feature(Noun0, topic), \+ ( lifted(Noun0, _, Found), memberchk(clause-_, Found) ) ),
      lifted(Noun0, Noun, Lifted),
      append([Before, Lifted, [Role-Noun|After]], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

lifted(node(noun, Lex, Features, [Role-First0|Rest]), node(noun, Lex, Features, [Role-First|Rest]), Lifted) :-
    (   Role == adnominal, fits(First0, (cat(clause), not(has(relative(content)))))
    ->  First0 = node(clause, Own, Marks, Dependents),
        append(Front, [Last|Kept], Dependents),
        outside(Last, Kept),
        \+ ( append(_, [Later|After], Kept), outside(Later, After) ),
        !,
        append(Front, [Last], Lifted),
        First = node(clause, Own, Marks, Kept)
    ;   memberchk(Role, [genitive, modifier, conjunct]),
        lifted(First0, First, Lifted)
    ).

outside(argument-Topic, _) :- fits(Topic, (has(topic), case([none]), not(class(time)))).
outside(adverb-Adverb, _) :- fits(Adverb, pos(conj)).
outside(clause-Clause, Kept) :-
    fits(Clause, link([and, and_then, but, background, as, because, when, being])),
    (   fits(Clause, (has(comma) ; dep(argument, has(topic)) ; has(operators([past-_|_])) ; link([background, as, being])))
    ->  true
    ;   fits(Clause, (dep(argument, case([subject])), not(pos(adj)))),
        \+ ( member(argument-Other, Kept), fits(Other, case([subject])) )
    ).

subjectless --> \+ it(dep(argument, (case([subject]) ; case([none]), has(topic), not(class(time))))).

% 친구는 공부하러 왔다
out_of_subordinate -->
    subjectless,
    recast(clause-Inner0, clause-Inner),
    { fits(Inner0, link([purpose, intention, by, in_doing, saying, adverbial, midway, while, after])),
      take(argument, Subject, Inner0, Inner),
      (   fits(Inner0, link([purpose, intention, by, saying]))
      ->  fits(Subject, (case([subject]) ; case([none]), has(topic)))
      ;   fits(Subject, (case([none]), has(topic), not(class(time))))
      )
    },
    give_first(argument, Subject).

% 왕은 내일 간다고 말했다
out_of_quotation -->
    subjectless, \+ it((keys([하, 전하, 전해지, 알려지, 보, 보이, 생각되, 여겨지]), not(has(operators([past-_|_]))))),
    recast(quotation-Inner0, quotation-Inner),
    { Inner0 = node(clause, _, _, _), take(argument, Subject, Inner0, Inner), fits(Subject, (case([none]), has(topic), class(agent))) },
    give_first(argument, Subject).

% 전세는 쌀로, 군역은 베로 냈다: the verb is understood in each part.
gapping -->
    self(node(clause, Lex, Features, Dependents)),
    { append(Front, [argument-Last, argument-Next|Rest], Dependents),
      feature(Last, comma), Rest = [_|_],
      member(argument-First, Front), parallel(First, Next),
      \+ ( append(_, [argument-First|Between], Front), memberchk(clause-_, Between) ),
      member(argument-Later, Rest), parallel(Last, Later),
      !,
      append(Outer, [argument-First|Inner], Front),
      unset(comma, Last, Plain),
      append([argument-First|Inner], [argument-Plain], Own),
      include([Feature]>>memberchk(Feature, [operators(_), tag(_)]), Features, Shared),
      gapping_again(node(clause, Lex, Features, [argument-Next|Rest]), node(clause, _, _, Others)),
      append(Outer, [clause-node(clause, Lex, [link(and)|Shared], Own)|Others], All)
    },
    become(node(clause, Lex, Features, All)).

gapping_again(Clause0, Clause) :- rules([gapping], Clause0, Clause).

parallel(Left, Right) :-
    feature(Left, case(Case)), feature(Right, case(Case)),
    ( feature(Left, topic) -> feature(Right, topic) ; Case \== none ).

% 엄격한 신분 제도
whole_compound -->
    \+ it((class(act) ; classes([position, time]) ; pos(bound) ; pos(counter) ; has(value(_)) ; pos(name), not(class(person)))),
    self(node(noun, Lex, Features, Dependents0)),
    { append(Before, [modifier-First0|After], Dependents0),
      \+ memberchk(modifier-_, Before),
      First0 = node(noun, Own, Marks, Inner),
      fits(First0, (not(has(comma)), not(pos(bound)), not(dep(number)), not(dep(conjunct)), not(class(time)))),
      \+ ( fits(First0, (pos(name), class(person))), fits(node(noun, Lex, Features, []), class(person)) ),
      partition([Role-_]>>memberchk(Role, [adnominal, genitive, determiner]), Inner, Raised, Kept),
      Raised \== [],
      append([Before, Raised, [modifier-node(noun, Own, Marks, Kept)|After]], Dependents)
    },
    become(node(noun, Lex, Features, Dependents)).
