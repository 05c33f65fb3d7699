:- module(noun_roles,
          [ noun_roles//1               % +Style
          ]).
:- encoding(utf8).
:- use_module('../korean/morphology/forms').
:- use_module('../lexicon').
:- use_module('../tree').
:- use_module('../wording').
:- use_module(clause_forms).
:- use_module(prepositions).

/** <module> Where the modifiers of a noun go in English

Korean puts them all in front. Here each becomes a `possessor`, `title`, `adjective` or `compound` before the noun, or a
`complement`, `closer`, `relative` or `appositive` after it.
*/

%!  noun_roles(+Style)// is det.

noun_roles(Style) -->
    rules([ focus, etcetera, spelt_number(Style), court_title(Style), reign_year, all(pattern_filler), titled_name, superlative_range, all(relative), all(apposition), all(example),
            all(modifier), all(genitive), all(oblique), all(determiner_adjective), press_title(Style) ]).

focus -->
    has(focus(Meaning-Origin)), { wording(focus, Meaning, Words), Meaning \== also }, \+ it(flag(wh)),
    ( has(lead(Earlier)) -> [] ; { Earlier = [] } ),
    { findall(Word-Origin, member(Word, Words), Own), 
      ( Meaning == as_many_as -> append(Earlier, Own, Tokens) ; append(Own, Earlier, Tokens) ) },
    set(lead(Tokens)).

etcetera -->
    has(etcetera(Origin)),
    { member(Class, [agent, place, concrete, thing]) }, ( it(class(Class)) -> [] ; { Class == thing } ),
    { wording(etcetera, Class, Words), findall(Word-Origin, member(Word, Words), Tokens) },
    set(others(Tokens)).

spelt_number(court) --> lacks(class(date)), recast(number-Number0, number-Number), { set(spelt, Number0, Number) }.

court_title(court) --> it((cat(noun), pos(noun), class(ruler), not(key(왕)), not(has(plural)), not(dep(number)))), set(titled).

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
    it((cat(noun), (classes([official, ruler, soldier, scholar, cleric, person]), pos(noun) ; flag(honorific)), not(dep(number)),
        not(class(kin)), not(has(plural)))),
    self(node(noun, Lex, Features, Dependents)),
    { append(Outer, [modifier-Name|Inner], Dependents),
      fits(Name, (pos(name), (class(person) ; not(classes([agent, place, concrete, time, abstract]))), cat(noun))),
      \+ ( member(modifier-Later, Inner), fits(Later, (pos(name), class(person))) ),
      partition([Role-_]>>(Role == aside), Inner, Asides, Qualifiers),
      Name = node(_, NameLex, NameFeatures, Own),
      partition([Role-Node]>>( Role == modifier, \+ fits(Node, (pos(name), class(person))) ), Outer, Posts, Others),
      append(Posts, Qualifiers, OfTitle),
      append([Others, [title-node(noun, Lex, [article(none), titled, number(singular)], OfTitle)], Own, Asides], All),
      ( memberchk(hanja(Hanja), NameFeatures) -> Kept = [hanja(Hanja)|Features] ; Kept = Features )
    },
    become(node(noun, NameLex, Kept, All)), set(number(singular)).

% 한국에서 가장 오래된 건물 is "the oldest building in Korea".
superlative_range -->
    recast(adnominal-Clause0, adnominal-Clause),
    { fits(Clause0, (cat(clause), pos(adj), has(gap(subject)), dep(adverb, english([most])))), take(adjunct, Range, Clause0, Clause) },
    give_first(argument, Range).

relative -->
    self(Noun), recast(adnominal-Clause0, Role-Clause),
    {   fits(Clause0, (has(copula), has(relative(content)), has(operators([])), only([subject, slot(comp)]), not(dep(subject, not(cat(pronoun))))))
    ->  take(slot(comp), Name, Clause0, Copula), absorb(Copula, Name, Named), Role = closer,
        ( fits(Noun, classes([idea, information, speech, quality])) -> Link = of ; Link = called ),
        set(predicated, Named, Said), lead_with(preposition, Link, Said, Clause)
    ;   fits(Clause0, clausal) -> relative_form(Noun, Role, Clause0, Clause) ; Role = modifier, Clause = Clause0 }.

apposition -->
    recast(apposition-Noun0, Role-Noun),
    (   it((pos(name), class(person))), { fits(Noun0, (class(person), only([modifier]), pos(noun))) }
    ->  { Role = title, set(number(singular), Noun0, Noun1), set(article(the), Noun1, Noun) }
    ;   { Role = description, Noun = Noun0 }
    ).

example -->
    recast(example-Examples0, closer-Examples),
    { ( feature(Examples0, etcetera(Origin)) -> set(marker(Origin), Examples0, Marked) ; Marked = Examples0 ),
      unset(etcetera(_), Marked, Examples1), lead_with(preposition, such_as, Examples1, Examples) }.

modifier -->
    self(Noun), recast(modifier-Modifier0, Role-Modifier),
    { once(modifier_role(Noun, Role, Modifier0, Modifier)) }.

modifier_role(_, closer) --> it((pos(attr), flag(after))).
modifier_role(Noun, closer) --> it((keys([당시, 오늘날, 현재, 지금]), alone, class(time))), { \+ fits(Noun, (pos(name) ; class(official))) }, lead_words([of]).
modifier_role(_, determiner) --> it((key(이들), alone)), { concept_sense(these, Sense) }, mean([Sense]).
modifier_role(_, adjective) --> it((pos(attr) ; pos(det))), set(article(none)).
modifier_role(_, compound) --> has(value(day(_, _))).
modifier_role(Noun, Role) --> { fits(Noun, (pos(name), cat(noun))) }, beside_name(Noun, Role).
modifier_role(Noun, compound) --> { fits(Noun, cat(date)) }, \+ it(class(time)), set(article(none)).
modifier_role(Noun, compound) --> { fits(Noun, (flag(label) ; has(value(_)))) }, it(not(dep(number))), set(titled), set(article(none)).
modifier_role(Noun, closer) -->
    { fits(Noun, (pos(counter), class(unit))) }, it((classes([quantity, quality, direction]), not(pos(counter)), only([modifier]))),
    set(article(none)), set(number(singular)), lead_words([in]).
modifier_role(Noun, closer) -->
    { fits(Noun, (pos(counter), class(unit))) }, it((classes([position, part]), alone)), set(case(locative)), with_preposition(Noun).
modifier_role(Noun, origin) --> { fits(Noun, (pos(counter), dep(number))) }, it((pos(counter), dep(number))).
modifier_role(Noun, complement) --> { fits(Noun, (cat(date) ; pos(counter) ; has(value(_)))) }, of(Noun).
modifier_role(_, adjective) --> it((cat(noun), pos(counter), dep(number), not(key(년대)), not(has(adnominal)), only([number]))), set(measure), set(article(none)).
modifier_role(Noun, complement) --> it(cat(date)), { fits(Noun, class(time)) }, of(Noun).
modifier_role(Noun, closer) --> it(cat(date)), with_preposition(Noun).
modifier_role(Noun, possessor) --> it(pos(pron)), { \+ fits(Noun, dep(possessor)) }.
modifier_role(Noun, complement) --> self(Modifier), { needs_of(Modifier, Noun) }, of(Noun).
modifier_role(_, compound) --> compound.

beside_name(_, title) --> it((pos(name), class(person), not(class(ruler)))).
beside_name(_, title) --> it((pos(name), not(classes([agent, place, concrete, time, abstract])))).
beside_name(Name, title) --> { fits(Name, class(person)) }, it((class(person), pos(name))).
beside_name(Name, title) -->
    { fits(Name, class(person)) }, it(class(person)),
    set(number(singular)),
    ( it(classes([official, ruler, soldier])) -> set(titled), set(article(none)) ; set(article(the)) ).
beside_name(Name, complement) --> { fits(Name, class(person)) }, it((pos(name), classes([group, place]))), lead_words([of]).
beside_name(Name, closer) -->
    { fits(Name, class(place)) }, it((pos(name), classes([place, state]))),
    (   { fits(Name, classes([region, settlement])) }
    ->  set(set_off)
    ;   set(case(locative)), with_preposition(Name)
    ).
beside_name(_, title) --> it((pos(noun), not(flag(adj(_))), not(class(time)), not(has(solid)))), set(number(singular)), set(article(the)).

needs_of(Modifier, Noun) :-
    (   fits(Modifier, (not(only([modifier, aside, number])) ; dep(number) ; cat(quoted) ; has(etcetera(_)) ; has(plural) ; has(patterned), english([_, _, _|_])))
    ;   fits(Modifier, (cat(list), dep(item, (not(alone) ; pos(name)))))
    ;   fits(Modifier, english(Words)), ( memberchk(of, Words) ; Words = [_, _, _, _|_] )
    ;   sees(modifier, Inner, Modifier, _), \+ fits(Inner, pos(attr)), needs_of(Inner, Modifier)
    ;   fits(Modifier, (pos(name), dep(modifier)))
    ;   fits(Modifier, dep(modifier, (not(pos(attr)), not(flag(adj(_)))))), \+ fits(Modifier, has(solid)), fits(Modifier, classes([act, position, time]))
    ;   fits(Noun, (classes([position, direction, quantity]) ; pos(bound), not(class(agent)) ; flag(prep(_)), not(has(solid))))
    ;   fits(Modifier, (class(period), english([_, _|_]))), fits(Noun, (class(agent) ; class(abstract)))
    ;   fits(Modifier, cat(list)), fits(Noun, (classes([event, act])))
    ;   fits(Noun, class(official)), fits(Modifier, (pos(name), classes([place, office])))
    ;   verbal_noun(Noun), \+ fits(Modifier, (flag(adj(_)), alone, not(class(state)), class(field) ; class(time) ; has(solid), alone))
    ),
    !.

verbal_noun(Noun) :-
    fits(Noun, (class(act), key(Key), english(Words))),
    last(Words, Word), atom(Word),
    once(( member(Ending, [ion, ment, ing, al, ance, ure, ery, th]), sub_atom(Word, _, _, 0, Ending) )),
    atom_concat(Key, 하, Verb),
    predicate_senses(Verb, [sense(_, Frame, _, _, _)|_]),
    ( memberchk(slot(obj, _), Frame) -> true ; Frame = [_] ).

compound --> set(article(none)), set(attributive).

of(Noun) -->
    unset(marker(_)),
    (   { fits(Noun, flag(prep(Text))) }, \+ it((class(agent), has(adnominal)))
    ->  { atomic_list_concat(Words, ' ', Text) }, lead_words(Words)
    ;   lead_words([of])
    ).

genitive -->
    self(Noun), recast(genitive-Owner0, Role-Owner),
    { once(genitive_role(Noun, Role, Owner0, Owner)) }.

genitive_role(_, complement) --> it(case([among])), lead_words([of]), ( it(flag(mass)) -> [] ; set(number(plural)), set(article(the)) ).
genitive_role(_, closer) --> it((pos(attr), flag(after))).
genitive_role(Noun, closer) --> \+ it(case([genitive])), with_preposition(Noun).
genitive_role(_, adjective) --> it(pos(attr)), set(article(none)).
genitive_role(_, adjective) -->
    it((cat(noun), flag(adj(_)), pos(noun), alone, classes([quality, time, position, direction, rank, quantity]))), compound.
genitive_role(_, closer) --> it((pos(counter), class(unit), dep(modifier, classes([quantity, quality, direction])))).
genitive_role(_, closer) --> it((cat(list), pos(counter), dep(item, dep(modifier, classes([quantity, quality, direction]))))).
genitive_role(Noun, adjective) -->
    it((pos(counter), (keys([세, 살, 층]) ; class(duration)), dep(number), only([number]))), { \+ fits(Noun, classes([position, time])) },
    set(measure), set(article(none)).
genitive_role(Noun, quantity) -->
    it(((pos(counter), (dep(number) ; dep(determiner))), not(class(time)))),
    { fits(Noun, (classes([concrete, agent]), not(class(building)))) }.
genitive_role(Noun, possessor) -->
    { \+ fits(Noun, (has(negated) ; dep(possessor) ; dep(determiner, not(flag(adjective))) ; dep(number, not(has(ordinal))) ; pos(name), not(class(abstract)))) },
    (   it((pos(pron), (class(person) ; english([it]))))
    ;   it((cat(noun), only([title, modifier, aside, determiner]), not(dep(modifier, not(pos(name)))), not(dep(aside)))),
        it((class(person), (pos(name) ; class(ruler) ; class(kin))
           ; class(state), pos(name), english([_]), not(flag(the)))),
        { \+ fits(Noun, (classes([position, time, ruler]))) }
    ).
genitive_role(Noun, complement) --> has(marker(Origin)), of(Noun), set(marker(Origin)).
genitive_role(Noun, complement) --> of(Noun).

oblique -->
    it((pos(counter) ; has(value(_)) ; class(quantity))), recast(argument, genitive, case([among])), genitive.
oblique -->
    self(Noun), recast(argument-Phrase0, Role-Phrase),
    {   fits(Phrase0, case([since, setting, source])), fits(Noun, case([until]))
    ->  Role = origin, lead_with(preposition, source, Phrase0, Phrase)
    ;   fits(Phrase0, case([object, subject]))
    ->  Role = complement, of(Noun, Phrase0, Phrase)
    ;   Role = closer, with_preposition(Noun, Phrase0, Phrase)
    }.
oblique --> self(Noun), recast(clause-Clause0, Role-Clause), { subordinate_form(Noun, Role, Clause0, Clause) }.

% The press writes "rapper Kanye West".
press_title(news) --> it(class(person)), recast(title-Title0, title-Title), { set(article(none), Title0, Title) }.

determiner_adjective --> recast(determiner, adjective, flag(adjective)).
