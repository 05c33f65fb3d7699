:- module(repairs,
          [ repaired//0
          ]).
:- encoding(utf8).
:- use_module('../../tree').
:- use_module(lifting).
:- use_module(noun_repairs).

/** <module> Attachments that the parser could not judge from three cells

With the whole clause in view, its parts are regrouped. lifting.pl has the rules that raise a phrase out of an inner
clause, and noun_repairs.pl those for a noun phrase.
*/

%!  repaired// is det.

repaired --> it(alone), !.
repaired -->
    it(cat(clause)),
    !,
    rules([ all(adverb_of_clause), all(loose_conjunct), companion, part_of_object, all(out_of_noun), all(noun_of_clause),
            all(out_of_relative), out_of_subordinate, out_of_quotation, out_of_request, stated_reason, gapping ]).
repaired --> it(cat(noun)), !, noun_repaired.
repaired --> [].

% 법률, 혼인 제도, 그리고 축제가 있었다
loose_conjunct -->
    splice([argument-First|Rest0], [Role-Next|After]),
    { fits(First, (cat(noun), case([none]), has(comma), not(has(topic)), not(has(focus(_))), not(class(time)),
                   not(pos(pron)))),
      (   Rest0 = [adverb-And, Role-Next0|After], fits(And, keys([그리고, 및, 또는]))
      ->  absorb(And, First, Conjunct)
      ;   Rest0 = [Role-Next0|After], Conjunct = First, alike(First, Next0), \+ fits(First, class(act))
      ),
      memberchk(Role, [argument, predicative]), fits(Next0, cat(noun)),
      !,
      give_first(conjunct, Conjunct, Next0, Next)
    }.

% 지난해 5억 달러를, 이거 얼마예요
noun_of_clause -->
    splice([Role-node(noun, Own, Marks, [modifier-First|Inner])|After], [argument-First, Role-Noun|After]),
    { Noun = node(noun, Own, Marks, Inner),
      (   fits(First, (class(time), not(pos(counter)), not(has(solid)))), fits(Noun, (pos(counter), not(class(time))))
      ;   fits(First, (class(date), not(has(solid)))),
          \+ fits(Noun, (classes([time, event, act, document, system]) ; pos(bound))),
          ( \+ fits(First, dep(number)) ; fits(Noun, (class(agent) ; case([setting, locative]))) )
      ;   fits(First, (has(speech) ; keys([이거, 그거, 저거, 나, 너, 난, 여기, 거기])))
      )
    }.

% 당과 손을 잡았다
companion -->
    self(Clause),
    splice([argument-node(noun, Own, Marks, [conjunct-Party|Inner])|After], [argument-Party, argument-Noun|After]),
    { Noun = node(noun, Own, Marks, Inner),
      fits(Party, (case([and]), class(agent))), \+ fits(Noun, (pos(name) ; dep(conjunct))),
      (   fits(Clause, (slot(with) ; keys([결성하, 조직하, 이루]))), fits(Noun, class(group))
      ;   \+ fits(Noun, (classes([agent, region, settlement]) ; pos(bound)))
      ),
      fits(Noun, case([object, subject])), \+ ( member(_-Other, Inner), fits(Other, class(agent)) )
    }.

% 지붕이 넓은 집을 지었다: a roof builds nothing, so it is what is wide.
part_of_object -->
    it(classes([creation, social, cognition, communication, transfer])),
    splice([argument-Part, argument-node(noun, Own, Marks, [adnominal-Quality0|Inner])|After],
           [argument-node(noun, Own, Marks, [adnominal-Quality|Inner])|After]),
    { fits(Part, (case([subject]), classes([concrete, quality, quantity, shape, color]))), memberchk(case(object), Marks),
      fits(Quality0, (cat(clause), pos(adj), only([adverb]))),
      give_first(argument, Part, Quality0, Quality)
    }.

% 세금은 쌀로, ...: whether (으)로 is a copula is decided in the clause.
out_of_noun -->
    splice([argument-node(noun, Own, Marks, [argument-Topic|Inner])|After],
           [argument-Topic, argument-node(noun, Own, Marks, Inner)|After]),
    { fits(Topic, (case([none]), has(topic))), fits(node(noun, Own, Marks, []), case([instrumental, role])) }.

% 이미 1988년에
adverb_of_clause -->
    splice([Role-node(noun, Own, Marks, [adverb-Adverb|Inner])|After],
           [adverb-Adverb, Role-node(noun, Own, Marks, Inner)|After]),
    { \+ fits(Adverb, class(degree)) }.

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
      include(of_the_verb, Features, Shared),
      rules([gapping], node(clause, Lex, Features, [argument-Next|Rest]), node(clause, _, _, Others)),
      append(Outer, [clause-node(clause, Lex, [link(and)|Shared], Own)|Others], All)
    },
    become(node(clause, Lex, Features, All)).

of_the_verb(operators(_)).
of_the_verb(tag(_)).

parallel(Left, Right) :-
    feature(Left, case(Case)), feature(Right, case(Case)),
    ( feature(Left, topic) -> feature(Right, topic) ; Case \== none ).
