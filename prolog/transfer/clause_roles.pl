:- module(clause_roles,
          [ clause_roles//1,            % +Style
            chain_roles//0
          ]).
:- encoding(utf8).
:- use_module('../discourse/referents').
:- use_module('../english/generation', [lex_origin/2]).
:- use_module('../tree').
:- use_module('../wording').
:- use_module(clause_forms).
:- use_module(prepositions).

/** <module> Where the parts of a clause go in English

A dependent becomes an `opener`, before the subject; `middle`, before the verb; or a `closer`, after the frame.
*/

%!  clause_roles(+Style)// is det.

clause_roles(Style) -->
    rules([ negative_verb, predicate_noun, comparison, many_things, only_with_negative, all(focus_adverb), negative_subject, because_clause,
            plain_aspect, all(clausal_argument), extraposition, all(quotation), caused_clause, all(subordinate),
            all(adjunct), all(adverb), all(manner), question_word, bare_report(Style) ]).

%!  chain_roles// is det.
%
%   The items share the chain's form, and each but the first is led by the conjunction of the one before.

chain_roles -->
    self(Chain),
    { Chain = node(chain, none, Features, Dependents0),
      partition([Role-_]>>(Role == item), Dependents0, Items0, Others),
      maplist(in_form_of(Chain), Items0, Items1),
      linked(Items1, first, Items),
      append(Items, Others, Dependents)
    },
    become(node(chain, none, Features, Dependents)).

in_form_of(Chain, item-Clause0, item-Clause) :-
    (   feature(Chain, form(Form))
    ->  ( Form == participle, \+ feature(Clause0, passive) -> Own = gerund ; Own = Form ),
        set(form(Own), Clause0, Clause1)
    ;   Clause1 = Clause0
    ),
    ( feature(Chain, embedded) -> set(embedded, Clause1, Clause) ; Clause = Clause1 ).

linked([Last], _, [Last]).
linked([item-Left0, item-Right0|Rest], Position, [item-Left|Items]) :-
    feature(Left0, link(Link0)),
    ( Link0 == and_then, fits(Left0, (pos(adj) ; has(existential))), \+ fits(Right0, dep(subject, has(elided))) -> Link = so ; Link = Link0 ),
    wording(coordinator, Link, Words),
    ( feature(Left0, marker(Origin)) -> true ; Origin = coordination ),
    ( fits(Right0, (dep(subject, (has(elided) ; has(controlled))) ; not(dep(subject)))) -> Shared = true ; Shared = false ),
    (   Words == [and], Rest = [item-Third|_], feature(Right0, link(Next)), wording(coordinator, Next, [and]),
        ( fits(Third, (dep(subject, has(elided)) ; not(dep(subject)))) -> Shared == true ; Shared == false )
    ->  Tokens = [','-punctuation], Following = series
    ;   findall(Word-Origin, member(Word, Words), Said),
        ( Shared == true, Position \== series, Link \== background -> Tokens = Said ; Tokens = [','-punctuation|Said] ),
        Following = later
    ),
    (   Link == not_only
    ->  wording(correlative, not_only, Both), unset(focus(_), Left0, Left1), say_before_verb(Both, Origin, Left1, Left)
    ;   Left = Left0
    ),
    (   memberchk(Link, [so, background, as, whereas]), recast(subject-Subject0, subject-Subject, Right0, Right1),
        fits(Right0, (not(has(form(_))), not(has(gap(_))))), unset(elided, Subject0, Subject)
    ->  true
    ;   Right1 = Right0
    ),
    ( same_copula(Left, Right1, Form) -> set(form(Form), Right1, Right2) ; Right2 = Right1 ),
    set(lead(Tokens), Right2, Right),
    linked([item-Right|Rest], Following, Items).

% "was narrow and was high" says "was" once.
same_copula(Left, Right, Form) :-
    Plain = (has(operators([])), has(tense(_)), not(dep(opener))),
    fits(Left, Plain), fits(Right, (Plain, dep(subject, has(elided)), not(has(form(_))), not(dep(clause)))),
    fits(Left, link([and, and_then, not_only, or, but])),
    (   fits(Left, (pos(adj) ; has(copula))), fits(Right, (pos(adj) ; has(copula)))
    ->  Form = adjective
    ;   fits(Left, has(passive)), fits(Right, has(passive)), Form = participle
    ).

say_before_verb(Words, Origin) -->
    { findall(Word-Origin, member(Word, Words), Tokens) },
    give_first(middle, node(words, none, [lead(Tokens)], [])).

% 모르다 is "not know".
negative_verb -->
    self(Clause), { sense(Clause, sense(verb, [not, Verb|Frame], Class, Flags, Origin)), lex_origin(Clause, Said) },
    mean([sense(verb, [Verb|Frame], Class, Flags, Origin)]), has(operators(Operators)), set(operators([not-Said|Operators])).

% 유물이 많이 나왔다 is "many relics came out".
many_things -->
    take(adverb, Adverb), { fits(Adverb, (key(많이), alone)) },
    { member(Role, [slot(obj), subject]) }, recast(Role-Noun0, Role-Noun),
    { fits(Noun0, (cat(noun), pos(noun), not(has(topic)), not(dep(determiner)), not(dep(number)), not(dep(genitive)))),
      ( fits(Noun0, flag(mass)) -> concept_sense(much, Sense) ; concept_sense(many, Sense) ),
      Adverb = node(_, lex(Key, Spans, _), _, _),
      give_first(determiner, node(determiner, lex(Key, Spans, [Sense]), [], []), Noun0, Noun)
    }.

predicate_noun -->
    it((has(copula) ; english([become|_]))),
    recast(slot(comp)-Noun0, slot(comp)-Noun),
    (   { fits(Noun0, cat(list)) }
    ->  { set(predicated, Noun0, Noun) }
    ;   { fits(Noun0, (cat(noun), (pos(noun) ; pos(bound)), not(dep(number)), not(flag(plural)), not(has(plural)))) },
        sees(subject, Subject), { referent(Subject, ref(Pronoun, _)) }
    ->  { memberchk(Pronoun, [they, we]), fits(Noun0, (not(flag(mass)), not(flag(the)), class(person))) -> Number = plural ; Number = singular },
        { set(number(Number), Noun0, Noun) }
    ;   { Noun = Noun0 }
    ).

comparison -->
    it((pos(adj), not(has(copula)))),
    (   take(adverb, Adverb), { fits(Adverb, english([Word])), wording(degree, Word, [Degree]) }
    ->  absorb(Adverb), ( it((english([better|_]) ; english([worse|_]))) -> [] ; set(degree(Degree)) )
    ;   recast(adjunct-Equal0, adjunct-Equal), { fits(Equal0, case([as_much_as])) }
    ->  { set(case(role), Equal0, Equal) }, set(degree(equative))
    ;   it((dep(adjunct, case([than, compared_with])) ; dep(clause, link([the_more])))), set(degree(comparative))
    ).

% 하나밖에 없다 is "there is only one".
only_with_negative -->
    recast(Role-Phrase0, Role-Phrase), { feature(Phrase0, focus(nothing_but-Origin)) },
    { unset(negated, Phrase0, Phrase1), set(focus(only-Origin), Phrase1, Phrase) },
    rules([without_negation]).

without_negation --> has(operators(Operators0)), { selectchk(not-_, Operators0, Operators) }, set(operators(Operators)).

focus_adverb --> has(focus(Focus)), unset(focus(_)), ( it((has(form(_)) ; link([while, and, but]))) -> [] ; focused_verb(Focus) ).
focus_adverb -->
    recast(Role-Phrase0, Role-Phrase), { feature(Phrase0, focus(also-Origin)), unset(focus(_), Phrase0, Phrase) },
    (   { fits(Phrase0, (flag(wh) ; english([anyone]) ; english([anything]) ; cat(adverb) ; has(negated) ; clausal, has(link(_)))) }
    ->  []
    ;   it((dep(middle) ; dep(adverb, english([also]))))
    ->  []
    ;   focused_verb(also-Origin)
    ).

focused_verb(Meaning-Origin) -->
    (   { Meaning == also }, has(operators(Operators)), { memberchk(cannot-_, Operators) }
    ->  { wording(focus, even, Words) }
    ;   { wording(focus, Meaning, Words) }
    ),
    say_before_verb(Words, Origin).

% 아무도 오지 않았다
negative_subject -->
    recast(subject-Subject0, subject-Subject),
    { fits(Subject0, english([Word])), wording(negative, Word, Words), Subject0 = node(_, lex(_, _, [sense(Pos, _, Class, Flags, Origin)|_]), _, _) },
    (   has(operators(Operators)), { memberchk(not-from(Spans, _, _, _), Operators) }
    ->  without_negation, absorb(node(clause, lex(not, Spans, []), [], []))
    ;   { feature(Subject0, negated) }
    ),
    { mean([sense(Pos, Words, Class, Flags, Origin)], Subject0, Subject1), unset(negated, Subject1, Subject) }.

% -기 때문이다
because_clause -->
    has(operators(Operators0)), { selectchk(because-Origin, Operators0, Operators) },
    set(operators(Operators)),
    (   it(dep(adverb, key(왜냐하면)))
    ->  []
    ;   { wording(opener, because, Words), findall(Word-Origin, member(Word, Words), Tokens) },
        give_first(opener, node(words, none, [lead(Tokens)], []))
    ).

% Korean says -고 있다 of lasting states, where English has the simple tense.
plain_aspect -->
    has(operators(Operators0)), { selectchk(progressive-from(Spans, _, _, _), Operators0, Operators) },
    it((flag(state) ; english([be|_]) ; english([have|_]) ; classes([existence, perception, cognition]) ; has(passive)
       ; has(form(_)) ; not(class(change)), dep(subject, not((class(agent) ; has(refers(ref(_, agent)))))))),
    set(operators(Operators)), absorb(node(clause, lex(있, Spans, []), [], [])).

clausal_argument -->
    self(Clause),
    recast(Role-Argument0, Role-Argument),
    { memberchk(Role, [subject, slot(_), adjunct]), fits(Argument0, (clausal, not(has(embedded)))),
      noun_clause_form(Role, Clause, Argument0, Argument) }.

% It is important to study.
extraposition -->
    it((pos(adj) ; has(passive) ; has(copula), dep(slot(comp), not(pos(name))) ; dep(subject, has(lead([that-_]))))),
    recast(subject-Subject0, complement-Subject),
    { fits(Subject0, (clausal, not(has(free_relative)))) },
    (   { fits(Subject0, has(form(gerund))) }
    ->  it(pos(adj)), { set(form(infinitive), Subject0, Subject) }
    ;   { Subject = Subject0 }
    ),
    { pronoun_node(ref(it, thing), [], It) }, give_first(subject, It).

quotation -->
    recast(quotation-Quoted0, Role-Quoted),
    self(Clause),
    {   fits(Quoted0, (has(fronted), (has(speech), not(has(case(saying))) ; has(mood(statement)), (dep(subject, not(cat(pronoun))) ; cat(chain))))),
        \+ fits(Clause, (has(form(_)) ; has(embedded) ; has(link(_))))
    ->  Role = opener
    ;   Role = complement
    },
    (   { Role == opener }
    ->  { set(set_off, Quoted0, Quoted) }
    ;   { fits(Quoted0, clausal) }
    ->  { reported_form(Clause, Quoted0, Quoted) }
    ;   { fits(Quoted0, has(case(saying))) }
    ->  { lead_with(subordinator, saying, Quoted0, Quoted) }
    ;   { fits(Quoted0, has(speech)) }
    ->  { set(lead([','-punctuation]), Quoted0, Quoted) }
    ;   { Quoted = Quoted0 }
    ).

% News and talk leave out "that" after a verb of saying or thinking.
bare_report(Style) -->
    { memberchk(Style, [news, talk]) }, it((english([Verb|_]), not(dep(closer)))), { wording(bridge, verbs, Verbs), memberchk(Verb, Verbs) },
    recast(complement-Report0, complement-Report),
    { fits(Report0, (has(lead([that-_])), not(has(form(_))))), set(lead([]), Report0, Report) }.

caused_clause -->
    has(causative(Concept)), self(Clause),
    recast(complement-Caused0, complement-Caused), { caused_form(Concept, Clause, Caused0, Caused) }.

subordinate -->
    self(Clause), recast(clause-Subordinate0, Role-Subordinate),
    { subordinate_form(Clause, Role, Subordinate0, Subordinate) }.

adjunct -->
    self(Clause),
    recast(adjunct-Phrase0, Role-Phrase),
    { with_preposition(Clause, Phrase0, Phrase1),
      (   opens(Clause, Phrase0) -> Role = opener, set(set_off, Phrase1, Phrase)
      ;   feature(Phrase1, adverbial), \+ fits(Clause, has(passive)), fits(Phrase1, alone) -> Role = middle, Phrase = Phrase1
      ;   Role = closer, Phrase = Phrase1
      )
    }.

opens(Clause, Phrase) :-
    \+ fits(Clause, (has(form(_)) ; has(gap(_)) ; has(embedded) ; dep(subject, has(elided)) ; has(mood(question)))),
    \+ fits(Phrase, case([than])),
    (   fits(Phrase, case([topic, judging_from]))
    ;   fits(Phrase, (has(fronted), (has(topic) ; has(comma) ; class(time) ; not(case([locative, dative, instrumental, comitative, by])))))
    ;   fits(Clause, (has(agentless) ; dep(subject, (cat(pronoun), not(has(refers(ref(it, _)))))))),
        fits(Phrase, ((class(time) ; has(topic) ; case([during, after, according_to])), not(class(duration))))
    ),
    !.

adverb -->
    self(Clause),
    recast(adverb-Adverb0, Role-Adverb),
    { adverb_place(Clause, Adverb0, Role),
      ( Role == opener, \+ bare_opener(Adverb0) -> set(set_off, Adverb0, Adverb) ; Adverb = Adverb0 ) }.

bare_opener(Adverb) :- fits(Adverb, english([Word])), wording(bare, openers, Words), memberchk(Word, Words).

adverb_place(Clause, Adverb, Role) :-
    (   fits(Adverb, (pos(conj) ; pos(intj) ; class(link))), \+ fits(Clause, (has(gap(_)) ; dep(subject, has(elided)) ; has(form(_))))
    ->  ( fits(Adverb, english([also])) -> Role = middle ; Role = opener )
    ;   fits(Adverb, (has(fronted), classes([when, stance]))), \+ fits(Clause, (has(gap(_)) ; has(form(_)))) -> Role = opener
    ;   fits(Clause, pos(adj)), fits(Adverb, classes([degree, manner])) -> Role = grade
    ;   fits(Clause, (dep(slot(comp), pos(attr)) ; english([be, Word|_]))), \+ compound(Word), fits(Adverb, class(degree)) -> Role = grade
    ;   fits(Adverb, class(manner)), fits(Clause, (only([subject, adverb, middle, opener, aside]), not(has(passive)), not(pos(adj)))) -> Role = closer
    ;   fits(Adverb, (english([Word]), only([adverb]))),
        ( sub_atom(Word, _, _, 0, ly) ; wording(middle, adverbs, Words), memberchk(Word, Words) ; fits(Adverb, class(link)) )
    ->  Role = middle
    ;   Role = closer
    ).

manner -->
    recast(manner-Manner0, Role-Manner),
    (   it((keys([만들, 여기, 보이, 느끼, 느껴지, 되, 하]) ; english([be|_])))
    ->  { Role = complement, set(form(adjective), Manner0, Manner) }
    ;   { set(form(adverb), Manner0, Manner) },
        ( it(pos(adj)) -> { Role = grade } ; { fits(Manner0, english([_])) } -> { Role = middle } ; { Role = closer } )
    ).

question_word -->
    it((has(mood(question)) ; has(mood(wondering)) ; has(asks))),
    recast(Role-Phrase0, Place-Phrase), { asked(Phrase0, Phrase1) },
    !,
    (   { Role == subject }
    ->  { Place = subject, Phrase = Phrase1 }, set(asked(subject))
    ;   { Place = question, unset(set_off, Phrase1, Phrase) }, set(asked(Role))
    ).

asked(Phrase0, Phrase) :-
    \+ fits(Phrase0, (clausal, not(has(form(adverb))))),
    (   fits(Phrase0, (cat(noun), flag(wh) ; cat(adverb), english([Word|_]))),
        ( var(Word) -> true ; wording(question, words, Words), memberchk(Word, Words) )
    ->  set(asking, Phrase0, Phrase)
    ;   fits(Phrase0, (cat(determiner), flag(ask(_))))
    ->  set(asking, Phrase0, Phrase)
    ;   recast(Role-Inner0, Role-Inner, Phrase0, Phrase), memberchk(Role, [determiner, genitive, modifier]), asked(Inner0, Inner)
    ).
