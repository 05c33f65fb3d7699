:- module(clause_forms,
          [ noun_clause_form//2,        % +Role, +Governor
            reported_form//1,           % +Governor
            caused_form//2,             % +Concept, +Governor
            subordinate_form//2,        % +Governor, -Role
            relative_form//2            % +Noun, -Role
          ]).
:- encoding(utf8).
:- use_module('../tree').
:- use_module('../wording').
:- use_module(prepositions).

/** <module> How one clause stands inside another: finite, infinitive, gerund, participle or adjective */

subjectless --> every_clause((not(dep(subject)) ; dep(subject, (has(controlled) ; has(elided))))).

every_clause(Test) --> it((cat(clause), Test ; cat(chain), not(dep(item, not(Test))))).

first_clause(Test) --> it((cat(clause), Test)), !.
first_clause(Test) --> sees(item, First), !, { fits(First, Test) }.

form(Form) --> set(form(Form)), set(embedded).
finite --> set(embedded).

%!  noun_clause_form(+Role, +Governor)// is det.

noun_clause_form(_, _) --> has(attributive), !, form(adjective).
noun_clause_form(_, _) --> has(nominal(whether)), !, indirect_question.
noun_clause_form(_, _) -->
    has(wanted(Form)), { memberchk(Form-Said, [ing-gerund, to-infinitive, bare-bare, adj-adjective]) },
    subjectless,
    !,
    form(Said).
noun_clause_form(slot(obj), Governor) -->
    { fits(Governor, keys([명하, 청하, 명령하, 요청하, 요구하, 건의하, 계청하, 지시하, 제안하])) },
    \+ has(nominal(fact)),
    !,
    directive(Governor).
noun_clause_form(_, _) --> has(wanted(that)), !, finite, lead_words([that]).
noun_clause_form(_, Governor) -->
    has(nominal(thing)), it((slot(obj), not(dep(slot(obj))), not(has(passive)), not(has(intransitive)), not(flag(erg)),
                             not(dep(quotation)), not(dep(complement)), cat(clause))),
    \+ ( subjectless, has(time(ongoing)), ( it(case([object])) ; { fits(Governor, pos(adj)) } ) ),
    !,
    finite, set(free_relative), lead_words([what]),
    rules([passive_free_relative]).
noun_clause_form(subject, Governor) -->
    has(nominal(thing)), subjectless,
    { fits(Governor, (has(copula), dep(slot(comp), not(classes([quality, method, idea]))))) },
    !,
    finite, set(free_relative), lead_words([what]), rules([elide_subject]).
noun_clause_form(Role, Governor) -->
    { after_preposition(Role, Governor) },
    !,
    (   (   subjectless
        ;   it((cat(clause), not(has(existential)), has(operators([])), not(dep(clause)), not(has(nominal(fact)))))
        )
    ->  form(gerund)
    ;   finite, lead_with(complementizer, fact)
    ).
noun_clause_form(Role, Governor) -->
    subjectless, \+ it((has(nominal(fact)), not(has(wanted(_))))),
    !,
    (   { Role \== subject,
          fits(Governor, (flag(to) ; has(copula) ; classes([communication, emotion]), not(flag(ing)))) }
    ->  form(infinitive)
    ;   form(gerund)
    ).
noun_clause_form(_, _) --> finite, lead_words([that]).

% 만든 것을 보았다
passive_free_relative --> subjectless, set(passive), elide_subject.

% 남은 것은 탑이다
elide_subject --> it(cat(clause)), recast(subject-_, subject-node(pronoun, none, [refers(ref(it, thing)), elided], [])).

after_preposition(adjunct, _).
after_preposition(slot(Slot), Governor) :-
    fits(Governor, english(Frame)),
    append([_|_], [Word, slot(Slot, _)|_], Frame),
    atom(Word),
    wording(preposition, all, Prepositions),
    memberchk(Word, Prepositions).

indirect_question -->
    finite, set(asks),
    (   self(Clause),
        { subnode(Clause, Word),
          fits(Word, (cat(noun), flag(wh) ; flag(ask(_)) ; cat(adverb), keys([왜, 어떻게, 얼마나, 언제]))) }
    ->  []
    ;   lead_with(complementizer, whether)
    ).

%!  reported_form(+Governor)// is det.

reported_form(_) --> has(mood(question)), !, set(mood(statement)), indirect_question.
reported_form(Governor) --> it((has(mood(order)) ; has(mood(proposal)))), !, directive(Governor).
reported_form(_) --> finite, lead_words([that]).

directive(Governor) -->
    subjectless, { \+ fits(Governor, (dep(slot(to)) ; dep(slot(obj)) ; dep(adjunct, case([dative, causee])))) },
    each_clause(object_first),
    !,
    form(subjunctive), lead_words([that]).
directive(_) --> subjectless, !, form(infinitive).
directive(_) --> form(subjunctive), lead_words([that]).

each_clause(Rule) --> it(cat(chain)), !, dependents(Rule).
each_clause(Rule) --> call(Rule).

object_first -->
    it((english([Verb, slot(Slot, _)|_]), not(has(passive)))),
    { memberchk(Slot, [obj, noun]), \+ memberchk(Verb, [be, have]) },
    take_all(subject, _), recast(slot(Slot), subject, any), set(passive).

%!  caused_form(+Concept, +Governor)// is det.

caused_form(make, _) --> !, form(adjective).
caused_form(allow, _) -->
    !,
    form(infinitive), has(operators(Operators0)), { exclude(subsumes_term(can-_), Operators0, Operators) },
    set(operators(Operators)).
caused_form(_, Governor) --> { fits(Governor, dep(slot(obj))) }, !, form(bare).
caused_form(_, _) --> each_clause(object_first), !, form(small).
caused_form(_, _) --> form(bare), lead_with(pronoun, someone).

%!  subordinate_form(+Governor, -Role)// is det.

subordinate_form(Governor, Role) -->
    ( has(link(Link)) -> [] ; { Link = and } ),
    subordinate(Link, Place),
    (   { Place == opener, \+ fits(Governor, (has(form(_)) ; has(gap(_)))) }
    ->  { Role = opener }, set(set_off)
    ;   { Role = sequel },
        ( { Place == apart } -> set(set_off) ; [] )
    ).

subordinate(Link, after) -->
    { memberchk(Link, [purpose, intention, to_be_able, so_that, adverbial]) }, subjectless,
    !,
    form(infinitive),
    (   it((cat(chain) ; has(operators([_|_])) ; dep(clause))), { wording(purpose, Link, Words) }
    ->  lead_words(Words)
    ;   []
    ).
subordinate(the_more, opener) --> it(pos(adj)), !, finite, set(degree(comparative)), lead_with(subordinator, as).
subordinate(saying, apart) --> !, finite, lead_with(subordinator, saying).
subordinate(Link, Place) -->
    subjectless, { wording(gerund, Link, Words) }, \+ first_clause((pos(adj) ; has(copula))),
    !,
    form(gerund), lead_words(Words),
    { memberchk(Link, [after, before]) -> Place = opener ; Place = after }.
subordinate(Link, Place) -->
    finite,
    (   { wording(subordinator, Link, Words) } -> lead_words(Words)
    ;   lead_with(subordinator, as)
    ),
    { wording(trailing, links, Trailing), memberchk(Link, Trailing) -> Place = after ; Place = opener }.

%!  relative_form(+Noun, -Role)// is det.

relative_form(_, adjective) -->
    has(gap(subject)),
    every_clause(((pos(adj), english([_|_]) ; has(copula), dep(slot(comp), pos(attr))
                  ; has(passive), english([_, slot(obj, _)|_]), only([subject, adverb, manner])),
                  has(operators([])), only([subject, adverb, manner, slot(comp), slot(noun), aside]),
                  not((pos(adj), dep(slot(comp)))))),
    !,
    form(adjective).
relative_form(Noun, relative) --> ( has(gap(Gap)) -> [] ; { Gap = none } ), relative(Gap, Noun).

relative(subject, _) -->
    it((cat(clause), key(있), has(operators([])), only([subject, adjunct]))),
    take(adjunct, Place0), no(adjunct), take(subject, _),
    !,
    self(Clause), { absorb(Clause, Place0, Place) }, become(Place), with_preposition(Clause).
relative(subject, Noun) -->
    it(cat(clause)), has(operators([])), lacks(existential), \+ it(dep(clause, not(link([by])))),
    (   it((has(passive) ; english([be, Word|_]), not(has(copula)))), { var(Word) -> true ; atom(Word) }
    ->  form(participle)
    ;   it((pos(adj), dep(slot(_))))
    ->  form(adjective)
    ;   it((has(relative(ongoing)), not(has(copula)), pos(verb))), { \+ fits(Noun, (pos(name) ; class(agent))) }
    ->  form(gerund)
    ),
    !,
    ( { fits(Noun, pos(name)) } -> set(set_off) ; [] ).
relative(subject, _) --> it((has(relative(prospective)) ; has(relative(intention)))), !, without_will, form(infinitive).
relative(subject, Noun) --> !, relative_pronoun(Noun).
relative(Gap, Noun) -->
    subjectless, { Gap \= slot(_) }, \+ it((has(relative(content)), has(mood(statement)))),
    (   ( has(relative(Time)), { memberchk(Time, [prospective, intention, purpose]) } ; { fits(Noun, flag(to)) } )
    ->  form(infinitive)
    ;   \+ has(relative(content)), form(gerund), lead_words([of])
    ),
    !.
relative(none, _) --> has(relative(whether)), !, indirect_question, lead_words([of]).
relative(none, _) --> has(relative(purpose)), !, finite, lead_with(subordinator, purpose).
relative(none, _) --> !, finite, lead_words([that]).
relative(owner, _) -->
    it((cat(clause), has(operators([])), only([subject, adverb]))), take(subject, Thing0), { fits(Thing0, cat(noun)) },
    !,
    self(Clause),
    (   { feature(Clause, existential) }
    ->  { unset(negated, Thing0, Thing1), absorb(Clause, Thing1, Thing),
          ( feature(Thing0, negated) -> Word = without ; Word = with ) }
    ;   { set(gap(subject), Clause, Quality), give_first(adnominal, Quality, Thing0, Thing), Word = with }
    ),
    become(Thing), unset(marker(_)), unset(case(_)), lead_words([Word]).
relative(slot(obj), Noun) --> !, relative_pronoun(Noun).
relative(slot(Slot), Noun) -->
    it(english(Frame)), { append([_|_], [Word, slot(Slot, _)|_], Frame), atom(Word) },
    !,
    finite,
    ( { fits(Noun, class(person)) } -> lead_words([Word, whom]) ; lead_words([Word, which]) ).
relative(Gap, Noun) -->
    finite,
    ( { wording(relative, Gap, Words) } -> lead_words(Words) ; lead_words([that]) ),
    ( { fits(Noun, pos(name)) } -> set(set_off) ; [] ).

without_will -->
    ( has(operators(Operators0)), { selectchk(will-tense, Operators0, Operators) } -> set(operators(Operators)) ; [] ).

relative_pronoun(Noun) -->
    finite,
    (   { fits(Noun, (classes([person, people, deity]))) } -> lead_words([who])
    ;   { fits(Noun, pos(name)) } -> lead_words([which])
    ;   lead_words([that])
    ),
    ( { fits(Noun, pos(name)) } -> set(set_off) ; [] ).
