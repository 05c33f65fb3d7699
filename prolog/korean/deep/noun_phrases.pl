:- module(noun_phrases,
          [ noun_shape//0
          ]).
:- encoding(utf8).
:- use_module('../../tree').
:- use_module('../../wording').
:- use_module(quantities).

/** <module> Lists, 등, apposition and noun clauses */

%!  noun_shape// is det.

noun_shape -->
    rules([ verbless_clause, etcetera, noun_clause, examples, all(apposition), coordination, all(shared_modifier) ]).

% 높이는 2m, 너비는 1m이다
verbless_clause -->
    it((case([none, instrumental, role]), not(has(topic)), not(class(date)),
        (dep(argument, (case([subject]) ; case([none]))) ; dep(clause)))),
    self(node(Category, Lex, Features, Dependents)),
    { partition(plays([argument, clause, adverb]), Dependents, Clausal, Own),
      concept_sense(copula, Sense),
      Noun = node(Category, Lex, Features, Own),
      outer_features(Outer),
      forget(Outer, Noun, Caseless), set(case(none), Caseless, Bare),
      noun_shape(Bare, Predicative)
    },
    become(node(clause, lex(이, [], [Sense]), [copula, verbless, link(and), operators([])], Clausal)),
    give(predicative, Predicative),
    inherit([comma, after(_)], Noun).

% 쌀, 보리 등
etcetera -->
    it(flag(etcetera)), take_last(Role, Noun), { memberchk(Role, [modifier, conjunct, adnominal]) },
    self(Word),
    { Word = node(_, lex(Key, Spans, _), _, Earlier), Noun = node(Category, Lex, Features, Own),
      append(Earlier, Own, All) },
    become(node(Category, Lex, Features, All)),
    { outer_features(Outer) }, inherit(Outer, Word), unset(solid),
    (   it(clausal)
    ->  unset(relative(_)), set(nominal(act)), absorb_spans(Spans)
    ;   set(etcetera(from(Spans, Key, bound, shipped)))
    ).

% 쌀 등의 곡식
examples -->
    recast(Role-Examples0, example-Examples),
    { memberchk(Role, [genitive, modifier]), feature(Examples0, etcetera(Origin)),
      \+ fits(Examples0, (has(adnominal), not(case([genitive])))) },
    \+ it(( pos(name), not(class(group))
          ; class(position)
          ; class(act), not(has(plural)), not(dep(determiner)), not(dep(adnominal)), not(dep(modifier)) )),
    { unset(etcetera(_), Examples0, Examples1), set(marker(Origin), Examples1, Examples) }.

% 성을 쌓는 것
noun_clause -->
    it(keys([것, 거, 바])), no(determiner), no(genitive), no(conjunct),
    take_last(adnominal, Clause), { feature(Clause, relative(Time)) },
    \+ ( { fits(Clause,
                (pos(adj), has(operators([])), only([adverb, argument]), not(dep(argument, case([subject, none]))))) },
         it(case([subject, object, none])) ),
    self(Word),
    { Word = node(_, Lex, _, Earlier), Clause = node(Category, Own, Features, Dependents),
      append(Earlier, Dependents, All) },
    { \+ memberchk(adnominal-_, Earlier) },
    become(node(Category, Own, Features, All)),
    absorb_word(Lex),
    { outer_features(Outer) }, inherit(Outer, Word),
    unset(relative(_)), set(time(Time)),
    ( { Time == content } -> set(nominal(fact)) ; set(nominal(thing)) ).

% 최고 교육 기관인 성균관
apposition -->
    recast(adnominal-Clause, apposition-Noun),
    { fits(Clause, (has(copula), has(operators(Operators)), has(relative(Time)), only([predicative]))),
      Time \== content,
      forall(member(Operator-_, Operators), Operator == past),
      sees(predicative, Noun, Clause, _),
      fits(Noun, (not(pos(attr)), not(clausal)))
    },
    \+ it(keys([것, 거, 바, 점, 경우])).

% 쌀과 보리
coordination -->
    self(node(Category, Lex, Features, Dependents)),
    { append(Before, [conjunct-Nearest|Own], Dependents), \+ memberchk(conjunct-_, Own) },
    !,
    { split_shared(Before, Common, Others),
      append(Others, [Nearest], Conjuncts),
      Whole = node(Category, Lex, Features, Own),
      outer_features(Outer),
      forget([etcetera(_)|Outer], Whole, Last),
      conjunction(Conjuncts, Conjunction),
      foldl(items(Conjunction), Conjuncts, Items, [item-Last]),
      append(Common, Items, All)
    },
    become(node(list, none, [conjunction(Conjunction)], All)),
    inherit([etcetera(_)|Outer], Whole).

split_shared([], [], []).
split_shared([Role-Node|Dependents], Common, Conjuncts) :-
    (   Role == conjunct
    ->  Conjuncts = [Node|More], split_shared(Dependents, Common, More)
    ;   Common = [Role-Node|More], split_shared(Dependents, More, Conjuncts)
    ).

conjunction(Conjuncts, Meaning-Origin) :-
    last(Conjuncts, Nearest),
    (   fits(Nearest, (has(case(Case)), has(marker(Origin)))), Case \== none
    ->  Meaning = Case
    ;   feature(Nearest, after([~]))
    ->  Meaning = range, Origin = range
    ;   Meaning = and, Origin = coordination
    ).

items(Meaning-_, Conjunct, Items, Rest) :-
    (   Conjunct = node(list, _, Features, Inner),
        memberchk(conjunction(Meaning-_), Features),
        \+ memberchk(etcetera(_), Features),
        \+ ( memberchk(conjunction(_-from(_, _, _, _)), Features), memberchk(comma, Features) ),
        forall(member(Role-_, Inner), Role == item)
    ->  append(Inner, Rest, Items)
    ;   forget([case(_), marker(_), comma, dot], Conjunct, Plain),
        ( Meaning == range -> unset(after(_), Plain, Item) ; Item = Plain ),
        Items = [item-Item|Rest]
    ).

% 조선의 정치와 경제: a genitive or a clause on the first item belongs to all, when the others are bare.
shared_modifier -->
    it(cat(list)),
    splice(Shared, [item-First0|Rest], [Role-Owner, item-First|Rest]), { \+ memberchk(item-_, Shared) },
    !,
    { First0 = node(noun, _, _, [Role-Owner|_]),
      ( Role == genitive ; Role == adnominal, \+ fits(Owner, (pos(adj), alone)) ),
      forall(member(_-Item, Rest), fits(Item, (only([modifier]), not(pos(name))))),
      take(Role, Owner, First0, First)
    }.
