:- module(collocations,
          [ collocated//0
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module('../../tree').
:- use_module('../hangul').
:- use_module('../morphology/forms').

/** <module> A predicate and its noun, however far apart, as one entry: 영향을 크게 미치다

They are matched on the tree, so the recognition scope is the clause, and inserted words stay in it.
*/

%!  collocated// is det.

collocated --> it(alone), !.
collocated --> it(cat(clause)), !, rules([all(collocation)]).
collocated --> it(cat(noun)), !, rules([relativized_collocation]).
collocated --> [].

% 영향을 크게 미쳤다
collocation -->
    ( it(key(Stem)) ; has(homophone(Stem)) ), no(slot(noun)), lacks(causative(_)),
    self(Clause), take_last(Role, Noun), { Noun = node(_, lex(Word, _, _), _, _), \+ feature(Noun, etcetera(_)) },
    { \+ ( fits(Noun, (case([none]), has(topic))),
           \+ ( sees(argument, Other, Clause, _), Other \== Noun, fits(Other, case([none, subject])) ) ) },
    { spelling(Role, Noun, Word, Stem, Key), predicate_senses(Key, Senses), Senses \== [] },
    { \+ ( fits(Noun, case([subject])), \+ has_owner(Clause, Noun), Senses = [sense(_, [have|_], _, _, _)|_] ) },
    { \+ literal(Clause, Noun, Senses) },
    joined(Noun, Senses),
    self(node(Category, lex(_, Spans, Chosen), Features, Dependents)),
    become(node(Category, lex(Key, Spans, Chosen), Features, Dependents)),
    unset(copula), unset(tag(_)), set(collocation),
    ( { feature(Noun, focus(Focus)) } -> set(focus(Focus)) ; [] ).

% 금속이 열을 받다 is not "get angry": only people feel, think and deal with each other.
literal(Clause, Noun, [sense(_, _, Class, _, _)|_]) :-
    is_any(Class, [emotion, cognition, social]),
    fits(Noun, (class(concrete) ; class(quantity) ; class(condition))),
    sees(argument, Subject, Clause, _), Subject \== Noun,
    fits(Subject, ((case([subject]) ; has(topic), case([none])), class(concrete))).

% 효과가 있다 is "have an effect" only when something has it.
has_owner(Clause, Noun) :-
    (   feature(Clause, relative(_))
    ;   feature(Clause, link(_))
    ;   sees(argument, Other, Clause, _), Other \== Noun, fits(Other, case([none, subject]))
    ),
    !.

spelling(argument, Noun, Word, Stem, Key) :-
    feature(Noun, case(Case)),
    (   particle(Case, Word, Particle),
        atomic_list_concat([Word, Particle, Stem], Key)
    ;   light_verb(Case, Stem),
        fits(Noun, only([modifier, genitive, aside])),
        \+ atom_length(Word, 1),
        atom_concat(Word, Stem, Key)
    ).
spelling(adverb, _, Word, Stem, Key) :- atom_concat(Word, Stem, Key), spaced(Key).
spelling(manner, _, Word, Stem, Key) :- atomic_list_concat([Word, 게, Stem], Key).
spelling(predicative, _, Word, 이, Key) :- atom_concat(Word, 이, Key), spaced(Key).

spaced(Key) :- senses(Key, Senses), member(Sense, Senses), sense_flag(Sense, folder(units)), !.

light_verb(object, 하). light_verb(none, 하). light_verb(object, 시키). light_verb(object, 당하).
light_verb(none, 받). light_verb(none, 되). light_verb(none, 시키). light_verb(none, 당하). light_verb(subject, 되).
light_verb(subject, 있). light_verb(subject, 없).

particle(Case, Word, Particle) :-
    sub_atom(Word, _, 1, 0, Last),
    text_jamo(Last, [s(_, _, Coda)]),
    case_particle(Case, Closed, Open),
    ( ( Coda == '' ; Coda == ㄹ, Open == 로 ) -> Particle = Open ; Particle = Closed ).

case_particle(object, 을, 를). case_particle(subject, 이, 가). case_particle(complement, 이, 가).
case_particle(none, 을, 를). case_particle(none, 이, 가). case_particle(locative, 에, 에).
case_particle(setting, 에서, 에서). case_particle(instrumental, 으로, 로). case_particle(comitative, 과, 와).

%   The noun fills the bracket of the frame; or it is absorbed, if its modifiers have somewhere to go.

joined(Noun, Senses) -->
    { Senses = [sense(Pos, Frame0, Class, Flags, Origin)|_], selectchk(noun(Words), Frame0, slot(noun, []), Frame) },
    !,
    { bracket_noun(Words, Origin, Noun, Filler0) },
    mean([sense(Pos, Frame, Class, Flags, Origin)]),
    (   { open_slot(Frame, Case) }, \+ it(dep(argument, case([Case, dative, locative]))),
        { take_last(genitive, Owner0, Filler0, Filler), fits(Owner0, case([genitive, about])) }
    ->  { set(case(Case), Owner0, Owner) }, give(argument, Owner)
    ;   { Filler = Filler0 }
    ),
    give(slot(noun), Filler).
joined(node(_, Lex, _, Modifiers), Senses) -->
    { Senses = [sense(_, Frame, _, _, _)|_] },
    foldl(rehoused(Frame), Modifiers),
    mean(Senses),
    absorb_word(Lex).

bracket_noun(Words0, Origin, Noun0, Noun) :-
    (   Words0 = [Article|Words], memberchk(Article-Habit, [a-a, an-a, the-the])
    ->  true
    ;   Words = Words0, Habit = none
    ),
    (   last(Words, Head), sub_atom(Head, _, _, 0, s), \+ sub_atom(Head, _, _, 0, ss), Habit \== a
    ->  Flags = [fixed, plural]
    ;   Flags = [fixed, mass]
    ),
    mean([sense(noun, Words, abstract, Flags, Origin)], Noun0, Noun1),
    forget([focus(_), topic, plural], Noun1, Noun2),
    set(article(Habit), Noun2, Noun).

rehoused(_, Role-Node) --> { memberchk(Role, [aside, adverb]) }, !, give(Role, Node).
rehoused(_, Role-Node) -->
    { memberchk(Role, [modifier, argument]), fits(Node, (class(time) ; not(case([none])))) },
    !,
    give(argument, Node).
rehoused(Frame, Role-Node0) -->
    { memberchk(Role, [genitive, modifier]), \+ fits(Node0, pos(attr)), open_slot(Frame, Case) },
    \+ it(dep(argument, case([Case]))),
    !,
    { set(case(Case), Node0, Node) },
    give(argument, Node).
rehoused(_, adnominal-Clause) -->
    { fits(Clause, (pos(adj), only([adverb]), has(operators([])))) }, give(manner, Clause).

open_slot(Frame, Case) :-
    member(slot(Slot, _), Frame),
    memberchk(Slot-Case, [obj-object, to-locative, with-comitative]),
    !.

% 고려에 미친 영향
relativized_collocation -->
    it(key(Word)), recast(adnominal-Clause0, adnominal-Clause),
    { Clause0 = node(clause, lex(Stem, _, _), _, _),
      \+ fits(Clause0, (dep(argument, case([object])) ; dep(slot(noun)))),
      particle(object, Word, Particle),
      atomic_list_concat([Word, Particle, Stem], Key),
      predicate_senses(Key, [sense(Pos, Frame0, Class, Flags, Origin)|_]),
      \+ memberchk(slot(obj, _), Frame0),
      selectchk(noun(_), Frame0, slot(obj, []), Frame),
      mean([sense(Pos, Frame, Class, Flags, Origin)], Clause0, Clause)
    }.
