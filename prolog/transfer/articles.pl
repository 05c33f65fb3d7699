:- module(articles,
          [ fix_number//1,              % +Role
            article//1,                 % +Role
            list_habits//0
          ]).
:- encoding(utf8).
:- use_module('../discourse/referents').
:- use_module('../tree').
:- use_module('../wording').

/** <module> Number and articles, which Korean leaves unsaid */

%!  fix_number(+Role)// is det.

fix_number(_) --> has(number(_)), !.
fix_number(Role) -->
    self(Noun),
    (   { memberchk(Role, [compound, adjective]) }, lacks(plural) -> set(number(singular))
    ;   { plural_phrase(Noun) } -> set(number(plural))
    ;   generic(Role) -> set(number(plural))
    ;   set(number(singular))
    ).

% Things listed, or named in general, are plural in English.
generic(Role) -->
    { \+ memberchk(Role, [subject, slot(comp), description, title]) },
    it((pos(noun), not(flag(mass)), not(flag(the)), not(has(predicated)), not(flag(fixed)), only([modifier, aside]),
        not(has(mentioned)), (has(listed) ; has(etcetera(_)) ; case([such_as, among, between])))).

%!  list_habits// is det.
%
%   What was decided for a list or a quoted phrase holds for the nouns in it.

list_habits -->
    self(Whole),
    { Whole = node(Category, Lex, Features, Dependents0),
      findall(Feature, habit(Whole, Feature), Habits),
      ( specified(Whole) -> Article = the ; Article = open ),
      foldl(habits(Whole, Habits), Dependents0, Dependents, Article, _)
    },
    become(node(Category, Lex, Features, Dependents)).

% "The king and queen of Silla": the first item says the article for all. It is `open` when each decides its own.
habits(Whole, Habits, Role-Item0, Role-Item, Article, Next) :-
    memberchk(Role, [item, content]),
    !,
    (   Item0 = node(sentence, none, Features, [item-Only0]), \+ feature(Whole, speech)
    ->  habits(Whole, Habits, item-Only0, item-Only, Article, _),
        Item = node(sentence, none, Features, [item-Only])
    ;   foldl(set, Habits, Item0, Item1),
        ( Article \== open, fits(Item0, pos(noun)) -> set(article(Article), Item1, Item) ; Item = Item1 )
    ),
    ( Article == open -> Next = open ; Next = none ).
habits(_, _, Dependent, Dependent, Article, Article).

habit(Whole, Feature) :- member(Feature, [article(_), attributive, predicated, mentioned]), feature(Whole, Feature).
habit(Whole, listed) :- fits(Whole, (cat(list), not(has(predicated)))).
habit(Whole, article(none)) :-
    fits(Whole, (dep(possessor) ; dep(determiner) ; dep(adjective) ; dep(compound) ; cat(quoted), not(pos(name)))).

specified(Whole) :- fits(Whole, (dep(complement), not(has(article(_))), not(dep(possessor)), not(dep(determiner)))).

%!  article(+Role)// is det.

article(_) --> it((dep(possessor) ; dep(determiner) ; dep(quantity) ; has(negated))), !, set(article(none)).
article(Role) -->
    { memberchk(Role, [number, degree, trailer, era, year, month, day, hour, minute]) },
    !,
    set(article(none)).
article(_) --> has(article(_)), !.
article(Role) --> self(Noun), { once(habit_of(Role, Noun, Article)) }, set(article(Article)).

habit_of(_, Noun, none) :-
    fits(Noun, ( flag(bare) ; case([every]) ; dep(title)
               ; dep(adjective, pos(det)), not(dep(adjective, flag(adjective)))
               ; pos(pron) ; pos(attr) ; pos(adv) ; flag(label) )).
habit_of(_, Noun, the) :-
    fits(Noun, (has(ordinal) ; dep(number, has(ordinal)) ; flag(ordinal), dep(number) ; key(년대))).
habit_of(_, Noun, none) :- fits(Noun, (dep(number) ; has(value(_)))).
habit_of(_, Noun, none) :-
    fits(Noun, (class(time), not(dep(complement)))), subnode(Noun, Part), fits(Part, english([Word|_])),
    relative_time(Word).
habit_of(_, Noun, none) :-
    member(Role, [adjective, compound]), sees(Role, Adjective, Noun, _), fits(Adjective, english([Word|_])),
    wording(quantifying, adjectives, Words), memberchk(Word, Words).
habit_of(_, Noun, Article) :-
    fits(Noun, pos(name)),
    (   fits(Noun, (not(dep(title)), (flag(the) ; dep(adjective) ; dep(compound), not(class(person)))))
    ->  Article = the
    ;   Article = none
    ).
habit_of(_, Noun, the) :-
    member(Role, [adjective, compound]), sees(Role, Adjective, Noun, _),
    (   fits(Adjective, (flag(the) ; dep(adverb, english([most]))))
    ;   fits(Adjective, english([Word|_])), definite_word(Word)
    ).
habit_of(Role, Noun, a) :-
    predicative(Role, Noun),
    fits(Noun, (has(number(singular)), not(flag(mass)), not(flag(plural)), not(dep(possessor)),
                (   not(flag(the)), not(dep(complement, pos(name)))
                ;   dep(adjective)
                ;   dep(relative)
                ;   dep(complement, class(period))
                ))).
habit_of(_, Noun, none) :- fits(Noun, (class(official), (case([instrumental, role])), not(dep(complement)))).
habit_of(slot(obj), Noun, a) :-
    fits(Noun, (has(number(singular)), not(flag(mass)), dep(adjective, (clausal ; pos(det))), not(dep(complement)))).
habit_of(_, Noun, the) :- fits(Noun, (flag(the), not((has(number(plural)), not(flag(plural)), has(listed))))).
habit_of(Role, Noun, Article) :-
    fits(Noun, dep(complement)),
    (   Role = slot(obj), fits(Noun, (has(number(singular)), not(flag(mass)), dep(adjective)))
    ->  Article = a
    ;   Article = the
    ).
habit_of(_, Noun, the) :- fits(Noun, dep(compound, (pos(name), not(flag(adj(_)))))).
habit_of(Role, Noun, Article) :-
    fits(Noun, (flag(mass) ; has(number(plural)))),
    (   ( fits(Noun, (dep(relative), not(dep(adjective)), (has(topic) ; flag(mass))))
        ; Role == subject, fits(Noun, (has(topic), class(agent), has(number(plural)), not(dep(adjective)))) )
    ->  Article = the
    ;   Article = none
    ).
habit_of(_, Noun, a) :- fits(Noun, has(introduced)).
habit_of(subject, Noun, Article) :- ( fits(Noun, (dep(adjective), not(has(topic)))) -> Article = a ; Article = the ).
habit_of(Role, Noun, a) :-
    (   memberchk(Role, [slot(obj), slot(noun)]), fits(Noun, not(classes([place, agent, body])))
    ;   fits(Noun, dep(adjective))
    ;   Role == slot(obj), fits(Noun, class(building))
    ).
habit_of(_, _, the).

relative_time(Word) :- wording(deictic, time, Words), memberchk(Word, Words).

definite_word(Word) :-
    atom(Word),
    (   wording(definite, adjectives, Words), memberchk(Word, Words)
    ;   sub_atom(Word, Before, _, 0, est), Before > 3, Word \== interest
    ).

predicative(Role, Noun) :-
    (   memberchk(Role, [slot(comp), slot(as), description])
    ;   fits(Noun, (has(predicated) ; case([role]) ; case([instrumental]), class(person)))
    ),
    !.
