:- module(lifting,
          [ out_of_relative//0,
            out_of_subordinate//0,
            out_of_quotation//0,
            out_of_request//0,
            stated_reason//0
          ]).
:- encoding(utf8).
:- use_module('../../tree').

/** <module> A topic, a subject or a finished clause is lifted out of a phrase that cannot hold it

repaired//0 in repairs.pl gives the order of these rules.
*/

%!  out_of_relative// is nondet.
%!  out_of_subordinate// is nondet.
%!  out_of_quotation// is nondet.
%!  out_of_request// is nondet.
%!  stated_reason// is nondet.

% 강원도 감사가 흰 꿩을 바쳤다
out_of_relative -->
    lacks(relative(_)),
    splice([Role-Noun0|After], New),
    { memberchk(Role, [argument, predicative]),
      \+ ( feature(Noun0, topic), \+ ( lifted(Noun0, _, Found), memberchk(clause-_, Found) ) ),
      lifted(Noun0, Noun, Lifted),
      append(Lifted, [Role-Noun|After], New)
    }.

lifted(node(noun, Lex, Features, [Role-First0|Rest]), node(noun, Lex, Features, [Role-First|Rest]), Lifted) :-
    (   Role == adnominal, fits(First0, (cat(clause), not(has(relative(content)))))
    ->  lifted_from_clause(node(noun, Lex, Features, []), First0, First, Lifted)
    ;   memberchk(Role, [genitive, modifier, conjunct]),
        lifted(First0, First, Lifted)
    ).

lifted_from_clause(Noun, Clause, node(clause, Lex, Features, Kept), Lifted) :-
    Clause = node(clause, Lex, Features, Dependents),
    (   append(Front, [Last|Kept], Dependents),
        ( outside(Last, Kept) ; foreign_to(Noun, Clause, Last) ),
        \+ ( append(_, [Later|After], Kept), outside(Later, After) )
    ->  append(Front, [Last], Lifted)
    ;   Dependents = [clause-Inner0|Rest], fits(Inner0, (cat(clause), link([and, and_then]))),
        lifted_from_clause(Noun, Inner0, Inner, Lifted),
        Kept = [clause-Inner|Rest]
    ).

% A thing has no people as a quality, and does nothing to other things before it suffers something.
foreign_to(Noun, Clause, Role-Node) :-
    \+ fits(Noun, (class(agent) ; class(place) ; class(time) ; pos(bound))),
    (   Role == argument
    ->  fits(Clause, pos(adj)), fits(Node, (case([subject]), class(agent)))
    ;   Role == clause,
        fits(Node, (link([and]), dep(argument, case([object])))),
        fits(Clause,
             (not(dep(argument, case([object, subject]))), (pos(adj) ; flag(derived(passive)) ; english([be|_]))))
    ).

outside(argument-Topic, _) :- fits(Topic, (has(topic), case([none]), not(class(time)))).
outside(adverb-Adverb, _) :- fits(Adverb, pos(conj)).
outside(clause-Clause, Kept) :-
    fits(Clause, link([and, and_then, but, background, as, because, when, being])),
    (   fits(Clause,
             (has(comma) ; dep(argument, has(topic)) ; has(operators([past-_|_])) ; link([background, as, being])))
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

% 사림은 관직을 차지하고 비판함으로써 견제하였다
out_of_subordinate -->
    subjectless,
    recast(clause-Inner0, clause-Inner),
    { fits(Inner0, link([purpose, intention, by, in_doing, saying, midway, while])),
      first_topic(Inner0, Topic, Inner) },
    give_first(argument, Topic).

first_topic(node(clause, Lex, Features, Dependents0), Topic, node(clause, Lex, Features, Dependents)) :-
    (   select(argument-Topic, Dependents0, Dependents), fits(Topic, (case([none]), has(topic), not(class(time))))
    ->  true
    ;   select(clause-First0, Dependents0, clause-First, Dependents), first_topic(First0, Topic, First)
    ->  true
    ).

% 왕은 내일 간다고 말했다
out_of_quotation -->
    subjectless, \+ it((keys([하, 전하, 전해지, 알려지, 보, 보이, 생각되, 여겨지]), not(has(operators([past-_|_]))))),
    recast(quotation-Inner0, quotation-Inner),
    { Inner0 = node(clause, _, _, _), take(argument, Subject, Inner0, Inner),
      fits(Subject, (case([none]), has(topic), class(agent))) },
    give_first(argument, Subject).

% 그 이유는 ... 때문이다
stated_reason -->
    has(operators(Operators)), { memberchk(because-_, Operators) },
    self(Clause0),
    { first_topic(Clause0, Topic, Clause), fits(Topic, (keys([이유, 까닭, 그것, 이, 이것]), only([determiner]))) },
    become(Clause), absorb(Topic).

% 관찰사가 창고를 지을 것을 청하였다
out_of_request -->
    subjectless, it(class(communication)),
    recast(argument-Content0, argument-Content),
    { fits(Content0, (case([object]), (has(nominal(act)) ; keys([것]), dep(adnominal, has(relative(prospective)))))),
      first_subject(Content0, Subject, Content) },
    give_first(argument, Subject).

first_subject(node(Category, Lex, Features, [Role-First0|Rest]), Subject, node(Category, Lex, Features, Dependents)) :-
    (   Role == argument, fits(First0, (case([subject]), class(agent) ; case([setting]), class(office)))
    ->  Subject = First0, Dependents = Rest
    ;   memberchk(Role, [adnominal, clause]), first_subject(First0, Subject, First), Dependents = [Role-First|Rest]
    ).
