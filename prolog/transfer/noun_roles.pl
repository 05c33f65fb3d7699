:- module(noun_roles,
          [ noun_roles//1               % +Style
          ]).
:- encoding(utf8).
:- use_module('../tree').
:- use_module('../wording').
:- use_module(clause_forms).
:- use_module(modifiers).
:- use_module(prepositions).

/** <module> Where the modifiers of a noun go in English

Korean puts them all in front. Here each becomes a `possessor`, `title`, `adjective` or `compound` before the noun, or a
`complement`, `closer`, `relative` or `appositive` after it.
*/

%!  noun_roles(+Style)// is det.

noun_roles(Style) -->
    rules([focus, etcetera, spelt_number(Style), court_title(Style)]),
    (   it(alone)
    ->  []
    ;   rules([ reign_year, all(pattern_filler), titled_name, superlative_range, all(relative), all(apposition),
                all(example), all(modifier), all(genitive), all(oblique), all(determiner_adjective),
                press_title(Style) ])
    ).

% 책만 읽었다
focus -->
    has(focus(Meaning-Origin)), { wording(focus, Meaning, Words), Meaning \== also }, \+ it(flag(wh)),
    ( has(lead(Earlier)) -> [] ; { Earlier = [] } ),
    { word_tokens(Words, Origin, Own),
      ( Meaning == as_many_as -> append(Earlier, Own, Tokens) ; append(Own, Earlier, Tokens) ) },
    set(lead(Tokens)).

% 쌀, 보리 등
etcetera -->
    has(etcetera(Origin)),
    { member(Class, [agent, place, concrete, thing]) }, ( it(class(Class)) -> [] ; { Class == thing } ),
    { wording(etcetera, Class, Words), word_tokens(Words, Origin, Tokens) },
    set(others(Tokens)).

% 쌀 10석: the Annals spell small numbers out.
spelt_number(court) --> lacks(class(date)), recast(number-Number0, number-Number), { set(spelt, Number0, Number) }.

% 세자 is "the Crown Prince" in the Annals.
court_title(court) -->
    it((cat(noun), pos(noun), class(ruler), not(key(왕)), not(has(plural)), not(dep(number)))), set(titled).

% 세종 25년
reign_year -->
    rules([unsaid_year]), it((key(년), dep(number))),
    recast(modifier-Ruler0, complement-Of), { fits(Ruler0, (class(ruler) ; pos(name), class(period))) },
    recast(number-Number0, number-Number), { set(ordinal, Number0, Number) },
    {   fits(Ruler0, class(ruler))
    ->  concept_node(noun, reign, Reign0),
        (   fits(Ruler0, alone) -> give(possessor, Ruler0, Reign0, Reign)
        ;   lead_words([of], Ruler0, Ruler), give(complement, Ruler, Reign0, Reign)
        )
    ;   Reign = Ruler0
    },
    { lead_words([of], Reign, Of) },
    set(number(singular)).

% 1606년(선조 39)
unsaid_year -->
    it((has(value(_)), dep(modifier, class(ruler)))),
    self(node(noun, Lex, Features, Dependents)), { memberchk(value(Value), Features), concept_sense(year, Sense) },
    become(node(noun, lex(년, [], [Sense]), Features, [number-node(noun, Lex, [value(Value)], [])|Dependents])),
    unset(value(_)), set(article(the)).

% A phrase that a pattern of dictionaries/ko/pattern.tsv has put in a slot
pattern_filler -->
    self(Noun), it(english(Frame)),
    recast(slot(Name)-Filler0, slot(Name)-Filler), { \+ feature(Filler0, placed), set(placed, Filler0, Filler1) },
    {   fits(Filler1, clausal) -> noun_clause_form(slot(Name), Noun, Filler1, Filler)
    ;   ( feature(Filler1, wanted(bare)) ; append(_, [slot(Name, _), _|_], Frame), \+ feature(Filler1, wanted(full)) )
    ->  set(article(none), Filler1, Filler)
    ;   feature(Filler1, wanted(adj)) -> compound(Filler1, Filler)
    ;   Filler = Filler1
    }.

% 박정희 대통령: the name is the head in English, and the title goes before it.
titled_name -->
    it((cat(noun), (classes([official, ruler, soldier, scholar, cleric, person]), pos(noun) ; flag(honorific)),
        not(dep(number)), not(class(kin)), not(has(plural)))),
    self(node(noun, Lex, Features, Dependents)),
    { append(Outer, [modifier-Name|Inner], Dependents),
      fits(Name, (pos(name), (class(person) ; not(classes([agent, place, concrete, time, abstract]))), cat(noun))),
      \+ ( member(modifier-Later, Inner), fits(Later, (pos(name), class(person))) ),
      partition(plays([aside]), Inner, Asides, Qualifiers),
      Name = node(_, NameLex, NameFeatures, Own),
      partition(post, Outer, Posts, Others),
      append(Posts, Qualifiers, OfTitle),
      append([Others, [title-node(noun, Lex, [article(none), titled, number(singular)], OfTitle)], Own, Asides], All),
      ( memberchk(hanja(Hanja), NameFeatures) -> Kept = [hanja(Hanja)|Features] ; Kept = Features )
    },
    become(node(noun, NameLex, Kept, All)), set(number(singular)).

post(modifier-Node) :- \+ fits(Node, (pos(name), class(person))).

% 한국에서 가장 오래된 건물 is "the oldest building in Korea".
superlative_range -->
    recast(adnominal-Clause0, adnominal-Clause),
    { fits(Clause0, (cat(clause), pos(adj), has(gap(subject)), dep(adverb, english([most])))),
      take(adjunct, Range, Clause0, Clause) },
    give_first(argument, Range).

% 왕이 세운 절
relative -->
    self(Noun), recast(adnominal-Clause0, Role-Clause),
    {   fits(Clause0, (has(copula), has(relative(content)), has(operators([])), only([subject, slot(comp)]),
                       not(dep(subject, not(cat(pronoun))))))
    ->  take(slot(comp), Name, Clause0, Copula), absorb(Copula, Name, Named), Role = closer,
        ( fits(Noun, classes([idea, information, speech, quality])) -> Link = of ; Link = called ),
        set(predicated, Named, Said), lead_with(preposition, Link, Said, Clause)
    ;   fits(Clause0, clausal) -> relative_form(Noun, Role, Clause0, Clause) ; Role = modifier, Clause = Clause0 }.

% 학자인 이황
apposition -->
    recast(apposition-Noun0, Role-Noun),
    (   it((pos(name), class(person))), { fits(Noun0, (class(person), only([modifier]), pos(noun))) }
    ->  { Role = title, set(number(singular), Noun0, Noun1), set(article(the), Noun1, Noun) }
    ;   { Role = description, Noun = Noun0 }
    ).

% 쌀 등의 곡식
example -->
    recast(example-Examples0, closer-Examples),
    { ( feature(Examples0, etcetera(Origin)) -> set(marker(Origin), Examples0, Marked) ; Marked = Examples0 ),
      unset(etcetera(_), Marked, Examples1), lead_with(preposition, such_as, Examples1, Examples) }.

% 래퍼인 카니예 웨스트: the press writes "rapper Kanye West".
press_title(news) --> it(class(person)), recast(title-Title0, title-Title), { set(article(none), Title0, Title) }.

% 새 책
determiner_adjective --> recast(determiner, adjective, flag(adjective)).
