:- module(clause_roles,
          [ clause_roles//1             % +Style
          ]).
:- encoding(utf8).
:- use_module('../discourse/referents').
:- use_module('../english/generation', [lex_origin/2]).
:- use_module('../tree').
:- use_module('../wording').
:- use_module(adverbials).
:- use_module(clause_forms).
:- use_module(prepositions).

/** <module> Where the parts of a clause go in English

A dependent becomes an `opener`, before the subject; `middle`, before the verb; or a `closer`, after the frame.
*/

%!  clause_roles(+Style)// is det.

clause_roles(Style) -->
    rules([ negative_verb, predicate_noun, comparison, many_things, only_with_negative, all(focus_adverb),
            negative_subject, because_clause, plain_aspect, all(clausal_argument), extraposition, all(quotation),
            caused_clause, all(subordinate), all(adjunct), all(adverb), all(manner), question_word,
            bare_report(Style) ]).

% 모르다 is "not know".
negative_verb -->
    self(Clause), { sense(Clause, sense(verb, [not, Verb|Frame], Class, Flags, Origin)), lex_origin(Clause, Said) },
    mean([sense(verb, [Verb|Frame], Class, Flags, Origin)]), has(operators(Operators)),
    set(operators([not-Said|Operators])).

% 유물이 많이 나왔다 is "many relics came out".
many_things -->
    take(adverb, Adverb), { fits(Adverb, (key(많이), alone)) },
    { member(Role, [slot(obj), subject]) }, recast(Role-Noun0, Role-Noun),
    { fits(Noun0, (cat(noun), pos(noun), not(has(topic)), not(dep(determiner)), not(dep(number)), not(dep(genitive)))),
      ( fits(Noun0, flag(mass)) -> concept_sense(much, Sense) ; concept_sense(many, Sense) ),
      Adverb = node(_, lex(Key, Spans, _), _, _),
      give_first(determiner, node(determiner, lex(Key, Spans, [Sense]), [], []), Noun0, Noun)
    }.

% 그들은 학자이다
predicate_noun -->
    it((has(copula) ; english([become|_]))),
    recast(slot(comp)-Noun0, slot(comp)-Noun),
    (   { fits(Noun0, cat(list)) }
    ->  { set(predicated, Noun0, Noun) }
    ;   { fits(Noun0, (cat(noun), (pos(noun) ; pos(bound)), not(dep(number)), not(flag(plural)), not(has(plural)))) },
        sees(subject, Subject), { referent(Subject, ref(Pronoun, _)) }
    ->  {   memberchk(Pronoun, [they, we]), fits(Noun0, (not(flag(mass)), not(flag(the)), class(person)))
        ->  Number = plural
        ;   Number = singular
        },
        { set(number(Number), Noun0, Noun) }
    ;   { Noun = Noun0 }
    ).

% 산보다 더 높다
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

% 왕도 왔다
focus_adverb -->
    has(focus(Focus)), unset(focus(_)), ( it((has(form(_)) ; link([while, and, but]))) -> [] ; focused_verb(Focus) ).
focus_adverb -->
    recast(Role-Phrase0, Role-Phrase), { feature(Phrase0, focus(also-Origin)), unset(focus(_), Phrase0, Phrase) },
    (   { fits(Phrase0, ( flag(wh) ; english([anyone]) ; english([anything]) ; cat(adverb) ; has(negated)
                        ; clausal, has(link(_)) )) }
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
    give_words(middle, Words, Origin).

% 아무도 오지 않았다
negative_subject -->
    recast(subject-Subject0, subject-Subject),
    { fits(Subject0, english([Word])), wording(negative, Word, Words),
      Subject0 = node(_, lex(_, _, [sense(Pos, _, Class, Flags, Origin)|_]), _, _) },
    (   has(operators(Operators)), { memberchk(not-from(Spans, _, _, _), Operators) }
    ->  without_negation, absorb_spans(Spans)
    ;   { feature(Subject0, negated) }
    ),
    { mean([sense(Pos, Words, Class, Flags, Origin)], Subject0, Subject1), unset(negated, Subject1, Subject) }.

% -기 때문이다
because_clause -->
    has(operators(Operators0)), { selectchk(because-Origin, Operators0, Operators) },
    set(operators(Operators)),
    (   it(dep(adverb, key(왜냐하면)))
    ->  []
    ;   { wording(opener, because, Words) }, give_words(opener, Words, Origin)
    ).

% Korean says -고 있다 of lasting states, where English has the simple tense.
plain_aspect -->
    has(operators(Operators0)), { selectchk(progressive-from(Spans, _, _, _), Operators0, Operators) },
    it((flag(state) ; english([be|_]) ; english([have|_]) ; classes([existence, perception, cognition]) ; has(passive)
       ; has(form(_)) ; not(class(change)), dep(subject, not((class(agent) ; has(refers(ref(_, agent)))))))),
    set(operators(Operators)), absorb_spans(Spans).

% 책을 읽기를 좋아한다
clausal_argument -->
    self(Clause),
    recast(Role-Argument0, Role-Argument),
    { memberchk(Role, [subject, slot(_), adjunct]), fits(Argument0, (clausal, not(has(embedded)))),
      noun_clause_form(Role, Clause, Argument0, Argument) }.

% 책을 읽는 것이 중요하다 is "it is important to read a book".
extraposition -->
    it((pos(adj) ; has(passive) ; has(copula), dep(slot(comp), not(pos(name))) ; dep(subject, has(lead([that-_]))))),
    recast(subject-Subject0, complement-Subject),
    { fits(Subject0, (clausal, not(has(free_relative)))) },
    (   { fits(Subject0, has(form(gerund))) }
    ->  it(pos(adj)), { set(form(infinitive), Subject0, Subject) }
    ;   { Subject = Subject0 }
    ),
    { pronoun_node(ref(it, thing), [], It) }, give_first(subject, It).

% 비가 온다고 말했다
quotation -->
    recast(quotation-Quoted0, Role-Quoted),
    self(Clause),
    {   fits(Quoted0, (has(fronted),
                       ( has(speech), not(has(case(saying)))
                       ; has(mood(statement)), (dep(subject, not(cat(pronoun))) ; cat(chain)) ))),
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

% 온다고 말했다: news and talk leave out "that" after a verb of saying or thinking.
bare_report(Style) -->
    { memberchk(Style, [news, talk]) }, it((english([Verb|_]), not(dep(closer)))),
    { wording(bridge, verbs, Verbs), memberchk(Verb, Verbs) },
    recast(complement-Report0, complement-Report),
    { fits(Report0, (has(lead([that-_])), not(has(form(_))))), set(lead([]), Report0, Report) }.

% 책을 읽게 하였다
caused_clause -->
    has(causative(Concept)), self(Clause),
    recast(complement-Caused0, complement-Caused), { caused_form(Concept, Clause, Caused0, Caused) }.

% 비가 오면 가지 않는다
subordinate -->
    self(Clause), recast(clause-Subordinate0, Role-Subordinate),
    { subordinate_form(Clause, Role, Subordinate0, Subordinate) }.

% 무엇을 먹었니?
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
    ;   recast(Role-Inner0, Role-Inner, Phrase0, Phrase), memberchk(Role, [determiner, genitive, modifier]),
        asked(Inner0, Inner)
    ).
