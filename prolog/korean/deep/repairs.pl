:- module(repairs,
          [ repaired//0
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module('../../tree').

/** <module> Attachments that the parser could not judge from three cells

With the whole phrase in view, a topic or a finished clause is lifted out of a phrase that cannot hold it, and a
modifier of the first noun of a compound is given to the whole.
*/

%!  repaired// is det.

repaired --> it(cat(clause)), !, 
    rules([all(adverb_of_clause), all(loose_conjunct), companion, all(out_of_noun), all(noun_of_clause), all(out_of_relative), out_of_subordinate, out_of_quotation, out_of_request, stated_reason, gapping]).
repaired --> it(cat(noun)), !, rules([first_in, conjunct_of_whole, like_with_like, whole_compound]).
repaired --> [].

% 법률, 혼인 제도, 그리고 축제가 있었다
loose_conjunct -->
    self(node(clause, Lex, Features, Dependents0)),
    { append(Before, [argument-First|Rest0], Dependents0),
      fits(First, (cat(noun), case([none]), has(comma), not(has(topic)), not(has(focus(_))), not(class(time)), not(pos(pron)))),
      (   Rest0 = [adverb-And, Role-Next0|After], fits(And, keys([그리고, 및, 또는]))
      ->  absorb(And, First, Conjunct)
      ;   Rest0 = [Role-Next0|After], Conjunct = First, alike(First, Next0), \+ fits(First, class(act))
      ),
      memberchk(Role, [argument, predicative]), fits(Next0, cat(noun)),
      !,
      give_first(conjunct, Conjunct, Next0, Next),
      append(Before, [Role-Next|After], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

alike(Left, Right) :-
    class(Left, Class),
    member(Branch, [person, state, group, place, time, concrete, event, abstract]), is_a(Class, Branch),
    !,
    fits(Right, class(Branch)).

% 지난해 5억 달러를, 이거 얼마예요
noun_of_clause -->
    self(node(clause, Lex, Features, Dependents0)),
    { append(Before, [Role-node(noun, Own, Marks, [modifier-First|Inner])|After], Dependents0),
      Noun = node(noun, Own, Marks, Inner),
      (   fits(First, (class(time), not(pos(counter)), not(has(solid)))), fits(Noun, (pos(counter), not(class(time))))
      ;   fits(First, (class(date), not(has(solid)))), \+ fits(Noun, (classes([time, event, act, document, system]) ; pos(bound))),
          ( \+ fits(First, dep(number)) ; fits(Noun, (class(agent) ; case([setting, locative]))) )
      ;   fits(First, (has(speech) ; keys([이거, 그거, 저거, 나, 너, 난, 여기, 거기])))
      ),
      !,
      append(Before, [argument-First, Role-Noun|After], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

% 당과 손을 잡았다
companion -->
    self(node(clause, Lex, Features, Dependents0)),
    { append(Before, [argument-node(noun, Own, Marks, [conjunct-Party|Inner])|After], Dependents0),
      Noun = node(noun, Own, Marks, Inner),
      fits(Party, (case([and]), classes([person, state, people]))), \+ fits(Noun, (pos(name) ; dep(conjunct))),
      ( fits(node(clause, Lex, Features, []), (slot(with) ; keys([결성하, 조직하, 이루]))), fits(Noun, class(group)) ; \+ fits(Noun, (classes([agent, region, settlement]) ; pos(bound))) ),
      fits(Noun, case([object, subject])), \+ ( member(_-Other, Inner), fits(Other, class(agent)) ),
      !,
      append(Before, [argument-Party, argument-Noun|After], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

% 세금은 쌀로, ...: whether (으)로 is a copula is decided in the clause.
out_of_noun -->
    self(node(clause, Lex, Features, Dependents0)),
    { append(Before, [argument-node(noun, Own, Marks, [argument-Topic|Inner])|After], Dependents0),
      fits(Topic, (case([none]), has(topic))), fits(node(noun, Own, Marks, []), case([instrumental, role])),
      !,
      append(Before, [argument-Topic, argument-node(noun, Own, Marks, Inner)|After], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

% 이미 1988년에
adverb_of_clause -->
    self(node(clause, Lex, Features, Dependents0)),
    { append(Before, [Role-node(noun, Own, Marks, [adverb-Adverb|Inner])|After], Dependents0),
      \+ fits(Adverb, class(degree)),
      !,
      append(Before, [adverb-Adverb, Role-node(noun, Own, Marks, Inner)|After], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

% 우리나라 최초의 신문 is the first newspaper in Korea.
first_in -->
    recast(genitive-Rank0, genitive-Rank),
    { fits(Rank0, keys([최초, 최대, 최고, 유일, 최장, 제일])), take(modifier, Range0, Rank0, Rank), fits(Range0, (class(place) ; class(state))),
      set(case(locative), Range0, Range) },
    give_first(argument, Range).

% 앞면 3칸·옆면 2칸
conjunct_of_whole -->
    self(Noun), { Noun = node(noun, Lex, Features, Dependents0) },
    { append(Before, [Role-node(noun, Own, Marks, [conjunct-First|Inner])|After], Dependents0),
      memberchk(Role, [modifier, genitive]),
      Next = node(noun, Own, Marks, Inner),
      (   fits(First, key(Key)), fits(Noun, key(Key))
      ;   fits(First, dep(number)), fits(Noun, dep(number))
      ;   fits(First, dep(Role)), alike(First, Noun), \+ alike(First, Next)
      ),
      !,
      append(Before, [conjunct-First, Role-Next|After], Dependents)
    },
    become(node(noun, Lex, Features, Dependents)).

% 고려, 송, 요의 대장경
like_with_like -->
    self(Noun), { Noun = node(noun, Lex, Features, Dependents0) },
    { append(Before, [conjunct-First, Role-Next0|After], Dependents0),
      memberchk(Role, [genitive, modifier]), fits(First, (only([conjunct, modifier, aside]), not(has(etcetera(_))))),
      fits(Next0, (cat(noun), only([modifier, aside]))),
      alike(First, Next0), \+ alike(First, Noun),
      ( Role == genitive ; fits(First, pos(name)), fits(Next0, pos(name)) ),
      !,
      partition([Own-_]>>(Own == conjunct), Before, Earlier, Others),
      Next0 = node(noun, NextLex, NextFeatures, Inner),
      append(Earlier, [conjunct-First|Inner], All),
      append(Others, [Role-node(noun, NextLex, NextFeatures, All)|After], Dependents)
    },
    become(node(noun, Lex, Features, Dependents)).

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
        fits(Clause, (not(dep(argument, case([object, subject]))), (pos(adj) ; flag(derived(passive)) ; english([be|_]))))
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

% 사림은 관직을 차지하고 비판함으로써 견제하였다
out_of_subordinate -->
    subjectless,
    recast(clause-Inner0, clause-Inner),
    { fits(Inner0, link([purpose, intention, by, in_doing, saying, midway, while])), first_topic(Inner0, Topic, Inner) },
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
    { Inner0 = node(clause, _, _, _), take(argument, Subject, Inner0, Inner), fits(Subject, (case([none]), has(topic), class(agent))) },
    give_first(argument, Subject).

% 그 이유는 ... 때문이다
stated_reason -->
    has(operators(Operators)), { memberchk(because-_, Operators) },
    self(Clause0), { first_topic(Clause0, Topic, Clause), fits(Topic, (keys([이유, 까닭, 그것, 이, 이것]), only([determiner]))) },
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

% 전세는 쌀로, 군역은 베로 냈다: the verb is understood in each part.
gapping -->
    self(node(clause, Lex, Features, Dependents)),
    { append(Front, [argument-Last, argument-Next|Rest], Dependents),
      feature(Last, comma), Rest = [_|_],
      member(argument-Later, Rest), parallel(Last, Later),
      (   append(Outer, [argument-First|Inner], Front), parallel(First, Next), \+ memberchk(clause-_, Inner)
      ->  Start = [argument-First|Inner]
      ;   feature(Next, topic), fits(Last, case([object, subject, instrumental])),
          append(Outer, Start, Front), \+ memberchk(clause-_, Start)
      ),
      !,
      unset(comma, Last, Plain),
      append(Start, [argument-Plain], Own),
      include([Feature]>>memberchk(Feature, [operators(_), tag(_)]), Features, Shared),
      gapping_again(node(clause, Lex, Features, [argument-Next|Rest]), node(clause, _, _, Others)),
      append(Outer, [clause-node(clause, Lex, [link(and)|Shared], Own)|Others], All)
    },
    become(node(clause, Lex, Features, All)).

gapping_again(Clause0, Clause) :- rules([gapping], Clause0, Clause).

parallel(Left, Right) :-
    feature(Left, case(Case)), feature(Right, case(Case)),
    ( feature(Left, topic) -> feature(Right, topic) ; Case \== none ).

% 이러한 이자겸의 독점
whole_compound -->
    self(node(noun, Lex, Features, [genitive-Name0|Rest])),
    { fits(Name0, pos(name)), take(determiner, Determiner, Name0, Name) },
    become(node(noun, Lex, Features, [determiner-Determiner, genitive-Name|Rest])).
% 엄격한 신분 제도
whole_compound -->
    \+ it((class(act) ; classes([position, time]) ; pos(bound) ; pos(counter) ; has(value(_)) ; pos(name), not(class(person)))),
    self(node(noun, Lex, Features, Dependents0)),
    { append(Before, [modifier-First0|After], Dependents0),
      \+ memberchk(modifier-_, Before),
      First0 = node(noun, Own, Marks, Inner),
      fits(First0, (not(has(comma)), not(pos(bound)), not(dep(number)), not(dep(conjunct)), not(class(time)))),
      \+ ( fits(First0, (key(Key), dep(determiner, class(quantity)))), senses(Key, Senses), memberchk(sense(counter, _, _, _, _), Senses) ),
      \+ ( fits(First0, (pos(name), class(person))), fits(node(noun, Lex, Features, []), class(person)) ),
      ( fits(node(noun, Lex, Features, []), pos(name)) -> Rising = [adnominal] ; Rising = [adnominal, genitive, determiner] ),
      partition(rises(Rising), Inner, Raised, Kept),
      Raised \== [],
      append([Before, Raised, [modifier-node(noun, Own, Marks, Kept)|After]], Dependents)
    },
    become(node(noun, Lex, Features, Dependents)).

rises(Roles, Role-Node) :- ( memberchk(Role, Roles) ; Role == modifier, fits(Node, flag(etcetera)) ), !.
