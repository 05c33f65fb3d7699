:- module(modifiers,
          [ modifier//0,
            genitive//0,
            oblique//0,
            compound//0
          ]).
:- encoding(utf8).
:- use_module('../korean/morphology/forms').
:- use_module('../tree').
:- use_module('../wording').
:- use_module(clause_forms).
:- use_module(prepositions).

/** <module> A noun that modifies a noun: compound, possessor, title or phrase with "of"

noun_roles//1 gives the order of these rules. The first role that fits is taken.
*/

%!  modifier// is nondet.
%!  genitive// is nondet.
%!  oblique// is nondet.

% 고려 학자
modifier -->
    self(Noun), recast(modifier-Modifier0, Role-Modifier),
    { once(modifier_role(Noun, Role, Modifier0, Modifier)) }.

modifier_role(_, closer) --> it((pos(attr), flag(after))).
modifier_role(Noun, closer) -->
    it((keys([당시, 오늘날, 현재, 지금]), alone, class(time))), { \+ fits(Noun, (pos(name) ; class(official))) },
    lead_words([of]).
modifier_role(_, determiner) --> it((key(이들), alone)), { concept_sense(these, Sense) }, mean([Sense]).
modifier_role(_, adjective) --> it((pos(attr) ; pos(det))), set(article(none)).
modifier_role(_, compound) --> has(value(day(_, _))).
modifier_role(Noun, Role) --> { fits(Noun, (pos(name), cat(noun))) }, beside_name(Noun, Role).
modifier_role(Noun, compound) --> { fits(Noun, cat(date)) }, \+ it(class(time)), set(article(none)).
modifier_role(Noun, compound) -->
    { fits(Noun, (flag(label) ; has(value(_)))) }, it(not(dep(number))), set(titled), set(article(none)).
modifier_role(Noun, closer) -->
    { fits(Noun, (pos(counter), class(unit))) },
    it((classes([quantity, quality, direction]), not(pos(counter)), only([modifier]))),
    set(article(none)), set(number(singular)), lead_words([in]).
modifier_role(Noun, closer) -->
    { fits(Noun, (pos(counter), class(unit))) }, it((classes([position, part]), alone)), set(case(locative)),
    with_preposition(Noun).
modifier_role(Noun, origin) --> { fits(Noun, (pos(counter), dep(number))) }, it((pos(counter), dep(number))).
modifier_role(Noun, complement) --> { fits(Noun, (cat(date) ; pos(counter) ; has(value(_)))) }, of(Noun).
modifier_role(_, adjective) -->
    it((cat(noun), pos(counter), dep(number), not(key(년대)), not(has(adnominal)), only([number]))), set(measure),
    set(article(none)).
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
beside_name(Name, complement) -->
    { fits(Name, class(person)) }, it((pos(name), classes([group, place]))), lead_words([of]).
beside_name(Name, closer) -->
    { fits(Name, class(place)) }, it((pos(name), classes([place, state]))),
    (   { fits(Name, classes([region, settlement])) }
    ->  set(set_off)
    ;   set(case(locative)), with_preposition(Name)
    ).
beside_name(_, title) -->
    it((pos(noun), not(flag(adj(_))), not(class(time)), not(has(solid)))), set(number(singular)), set(article(the)).

needs_of(Modifier, Noun) :-
    (   fits(Modifier, ( not(only([modifier, aside, number])) ; dep(number) ; cat(quoted) ; has(etcetera(_))
                       ; has(plural)
                       ; has(patterned), english([_, _, _|_]) ))
    ;   fits(Modifier, (cat(list), dep(item, (not(alone) ; pos(name)))))
    ;   fits(Modifier, english(Words)), ( memberchk(of, Words) ; Words = [_, _, _, _|_] )
    ;   sees(modifier, Inner, Modifier, _), \+ fits(Inner, pos(attr)), needs_of(Inner, Modifier)
    ;   fits(Modifier, (pos(name), dep(modifier)))
    ;   fits(Modifier, dep(modifier, (not(pos(attr)), not(flag(adj(_)))))), \+ fits(Modifier, has(solid)),
        fits(Modifier, classes([act, position, time]))
    ;   fits(Noun, ( classes([position, direction, quantity])
                   ; pos(bound), not(class(agent))
                   ; flag(prep(_)), not(has(solid)) ))
    ;   fits(Modifier, (class(period), english([_, _|_]))), fits(Noun, (class(agent) ; class(abstract)))
    ;   fits(Modifier, cat(list)), fits(Noun, (classes([event, act])))
    ;   fits(Noun, class(official)), fits(Modifier, (pos(name), classes([place, office])))
    ;   verbal_noun(Noun),
        \+ fits(Modifier, (flag(adj(_)), alone, not(class(state)), class(field) ; class(time) ; has(solid), alone))
    ),
    !.

verbal_noun(Noun) :-
    fits(Noun, (class(act), key(Key), english(Words))),
    last(Words, Word), atom(Word),
    once(( member(Ending, [ion, ment, ing, al, ance, ure, ery, th]), sub_atom(Word, _, _, 0, Ending) )),
    atom_concat(Key, 하, Verb),
    predicate_senses(Verb, [sense(_, Frame, _, _, _)|_]),
    ( memberchk(slot(obj, _), Frame) -> true ; Frame = [_] ).

%!  compound// is det.
%
%   The noun stands bare before another.

compound --> set(article(none)), set(attributive).

of(Noun) -->
    unset(marker(_)),
    (   { fits(Noun, flag(prep(Text))) }, \+ it((class(agent), has(adnominal)))
    ->  { atomic_list_concat(Words, ' ', Text) }, lead_words(Words)
    ;   lead_words([of])
    ).

% 조선의 수도
genitive -->
    self(Noun), recast(genitive-Owner0, Role-Owner),
    { once(genitive_role(Noun, Role, Owner0, Owner)) }.

genitive_role(_, complement) -->
    it(case([among])), lead_words([of]), ( it(flag(mass)) -> [] ; set(number(plural)), set(article(the)) ).
genitive_role(_, closer) --> it((pos(attr), flag(after))).
genitive_role(Noun, closer) --> \+ it(case([genitive])), with_preposition(Noun).
genitive_role(_, adjective) --> it(pos(attr)), set(article(none)).
genitive_role(_, adjective) -->
    it((cat(noun), flag(adj(_)), pos(noun), alone, classes([quality, time, position, direction, rank, quantity]))),
    compound.
genitive_role(_, closer) --> it((pos(counter), class(unit), dep(modifier, classes([quantity, quality, direction])))).
genitive_role(_, closer) -->
    it((cat(list), pos(counter), dep(item, dep(modifier, classes([quantity, quality, direction]))))).
genitive_role(Noun, adjective) -->
    it((pos(counter), (keys([세, 살, 층]) ; class(duration)), dep(number), only([number]))),
    { \+ fits(Noun, classes([position, time])) },
    set(measure), set(article(none)).
genitive_role(Noun, quantity) -->
    it(((pos(counter), (dep(number) ; dep(determiner))), not(class(time)))),
    { fits(Noun, (classes([concrete, agent]), not(class(building)))) }.
genitive_role(Noun, possessor) -->
    { \+ fits(Noun, ( has(negated) ; dep(possessor) ; dep(determiner, not(flag(adjective)))
                    ; dep(number, not(has(ordinal)))
                    ; pos(name), not(class(abstract)) )) },
    (   it((pos(pron), (class(person) ; english([it]))))
    ;   it((cat(noun), only([title, modifier, aside, determiner]), not(dep(modifier, not(pos(name)))),
            not(dep(aside)))),
        it((class(person), (pos(name) ; class(ruler) ; class(kin))
           ; class(state), pos(name), english([_]), not(flag(the)))),
        { \+ fits(Noun, (classes([position, time, ruler]))) }
    ).
genitive_role(Noun, complement) --> has(marker(Origin)), of(Noun), set(marker(Origin)).
genitive_role(Noun, complement) --> of(Noun).

% 서울에서 부산까지 갔다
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
