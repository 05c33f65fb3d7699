:- module(clauses,
          [ clause_shape//0
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module('../../tree').
:- use_module('../../wording').
:- use_module('../morphology/forms').
:- use_module(quantities).
:- use_module(quotations).

/** <module> What a clause is made of, before its frame is known */

%!  clause_shape// is det.

clause_shape -->
    rules([ question_mark, negative_adverb, denied_complement, twin_verb, without_doing, empty_quotation,
            all(quoted_copula), unopened_quotation, clausal_complement, plea, causal_copula, herald, furthermore,
            inscription, all(time_reached), matter_at_issue, all(reason_clause), description, all(partitive),
            all(floating_quantifier), all(stray_clause), all(manner_clause), naming, hearsay, all(quoted_speech),
            span_of_time, causative ]).

% 밥 먹었어?
question_mark --> has(mood(Mood)), has(after([?|_])), { Mood \== wondering }, set(mood(question)).

% 안 가다, 못 가다
negative_adverb -->
    take_last(adverb, Adverb),
    { Adverb = node(_, lex(Key, Spans, Senses), _, []), member(sense(_, _, _, Flags, _), Senses) },
    { memberchk(negation, Flags) -> Meaning = not ; memberchk(inability, Flags) -> Meaning = cannot },
    has(operators(Operators)),
    set(operators([Meaning-from(Spans, Key, adv, shipped)|Operators])).

% 학자가 아니다
denied_complement -->
    has(denied), no(predicative),
    recast(argument, predicative, case([subject, complement, none])).

% 개선, 발전되었다
twin_verb -->
    it(key(Key)), { member(Suffix, [하, 되, 시키]), atom_concat(Root, Suffix, Key), Root \== '' },
    splice([argument-Noun|After], New),
    { \+ ( member(Role-_, After), Role \== aside ),
      Noun = node(noun, lex(Word, Spans, _), _, Own),
      fits(Noun, (case([none]), (has(comma) ; has(dot)), only([argument, adverb]))),
      atom_concat(Word, 하, Twin), predicate_senses(Twin, [Sense|_]),
      append(Own, [twin-node(verb, lex(Twin, Spans, [Sense]), [], [])|After], New)
    }.

% 과거를 거치지 않고
without_doing -->
    it((link([and]), has(ending(고)), pos(verb), not(has(copula)), not(dep(argument, (case([subject]) ; has(topic)))),
        not(dep(clause)))),
    has(operators([not-Origin])),
    set(link(without)), set(operators([])), set(marker(Origin)), unset(focus(_)).

% 신하 중 한 명
partitive -->
    splice([argument-Whole0, Role-Part0|After], [Role-Part|After]),
    { memberchk(Role, [argument, predicative]), fits(Whole0, (case([among]), not(classes([time, event, act])))),
      fits(Part0,
           (cat(noun), (pos(counter) ; has(value(_)) ; class(quantity) ; keys([하나, 일부, 사람, 대부분, 최초])))),
      !,
      set(adnominal, Whole0, Whole), give_first(genitive, Whole, Part0, Part)
    }.

% 만약 and 비록 only announce the ending.
herald -->
    take(adverb, Herald),
    (   { fits(Herald, keys([만약, 만일, 만약에, 가령])) }, it(link([if, even_if]))
    ;   { fits(Herald, keys([비록, 아무리])) }, it(link([but, even_if, although]))
    ),
    absorb(Herald).

% 나아가 제도를 고쳤다
furthermore -->
    recast(clause-Clause, adverb-node(adverb, lex(Key, Spans, [Sense]), [], [])),
    { Clause = node(clause, lex(Key, Spans, _), _, []), Key == 나아가, fits(Clause, link([and_then])),
      concept_sense(furthermore, Sense) }.

% 물 좀 마셔
plea --> it((has(mood(plain)), has(operators([])), pos(verb), dep(adverb, keys([좀, 제발, 어서, 빨리])))), set(request).

% 16세기에 이르러
time_reached -->
    splice([clause-Reaching|After], New),
    { fits(Reaching,
           (keys([이르, 들, 들어서, 들어오, 오, 접어들, 가]), link([and_then, while, only_if]), has(operators([])))),
      Reaching = node(_, Verb, _, Own), append(Others, [argument-Time0], Own),
      fits(Time0, (class(time), case([locative]))),
      absorb_word(Verb, Time0, Time),
      append(Others, [argument-Time|After], New)
    }.

% 누가 잇느냐를 두고 다투었다
matter_at_issue -->
    self(Clause),
    splice([clause-Placing|After], New),
    { fits(Placing, (keys([두, 놓]), link([and]), has(operators([])))),
      Placing = node(_, lex(Key, Spans, _), _, Own), append(Others, [argument-Matter0], Own),
      fits(Matter0,
           (case([object]), (has(nominal(whether)) ; classes([idea, act, event, right, condition]), not(clausal)))),
      (   fits(Matter0, clausal)
      ;   fits(Clause, (keys([다투, 대립하, 싸우, 논쟁하, 경쟁하, 충돌하, 갈라지, 벌어지, 벌이, 맞서])))
      ),
      !,
      set(case(over), Matter0, Matter1), set(marker(from(Spans, Key, verb, shipped)), Matter1, Matter),
      append(Others, [argument-Matter|After], New)
    }.

% 지지가 있었기에
reason_clause -->
    recast(argument-Reason0, clause-Reason),
    { fits(Reason0,
           (has(nominal(act)), case([locative]), (dep(argument, case([subject])) ; has(operators([past-_|_]))))),
      forget([nominal(_), case(_)], Reason0, Reason1), set(link(because), Reason1, Reason) }.

% 청룡사에 있는 탑으로, ...: (으)로 stands for the copula.
description -->
    self(Clause),
    splice(Before, [argument-Noun0|After], [clause-Described|After]),
    { fits(Noun0,
           (case([instrumental, role]), not(has(topic)), not(pos(attr)), not(clausal), not(class(act)), not(alone))),
      \+ ( member(Role-Earlier, Before),
           ( Role == clause, \+ feature(Earlier, comma) ; fits(Earlier, case([object])) ) ),
      (   feature(Noun0, comma)
      ->  After \== []
      ;   After = [_|_], \+ fits(Clause, slot(as)),
          fits(Noun0, (dep(adnominal) ; dep(genitive))),
          (   fits(Clause, (has(copula) ; pos(adj)))
          ;   fits(Noun0, classes([artwork, building, document, container])), Before == []
          )
      ),
      !,
      outer_features(Outer), forget(Outer, Noun0, Caseless), set(case(none), Caseless, Noun),
      concept_sense(copula, Sense),
      Described = node(clause, lex(이, [], [Sense]), [copula, link(being), operators([])], [predicative-Noun])
    }.

% 탑이 두 개 있다
floating_quantifier -->
    splice([argument-Noun0, argument-Quantity|After], [argument-Noun|After]),
    { fits(Noun0, (cat(noun), case([subject, object]), not(dep(number)))),
      fits(Quantity, (case([none, object]), (flag(classifier), dep(number) ; has(value(Value))),
                      only([number, degree, trailer]))),
      ( var(Value) -> true ; number(Value) ),
      count_with(Quantity, Noun0, Noun)
    }.

% A clause with no verb, or one that ends in -다며, may have been attached as something else.
stray_clause -->
    recast(Role-Clause, clause-Clause), { Role \== clause },
    { fits(Clause, (has(verbless), has(link(_))) ; has(link(saying))) }.

% 크게 늘었다
manner_clause -->
    recast(clause-Clause, adverb-node(adverb, lex(Word, Spans, Senses), [], Dependents)),
    { Clause = node(clause, lex(Key, Spans, _), _, Dependents),
      fits(Clause, (has(link(adverbial)), has(operators([])), only([adverb]))),
      atom_concat(Key, 게, Word), senses(Word, All), include(adverb_sense, All, Senses), Senses \== [] }.
manner_clause -->
    recast(clause-Clause0, manner-Clause),
    { fits(Clause0, (has(link(adverbial)), (pos(adj) ; has(copula)), has(operators([])), only([adverb, predicative]))),
      unset(link(_), Clause0, Clause) }.

adverb_sense(Sense) :- sense_pos(Sense, adv).

% 1392년부터 1910년까지
span_of_time -->
    it(dep(argument, (case([until]), not(clausal)))),
    splice([argument-From, argument-To0|After], [argument-To|After]),
    { fits(From, case([since, setting, source])), fits(To0, case([until])),
      give_first(argument, From, To0, To)
    }.

% 신하에게 책을 편찬하게 하였다: the causer's clause takes the caused one as its complement.
causative -->
    has(operators(Operators)), { append(Inner, [causative-from(Spans, Form, _, _)|Outer], Operators) },
    self(node(_, Lex, Features, Dependents0)),
    { causers_part(Dependents0, Own, Caused),
      Complement = node(clause, Lex, [operators(Inner), caused|Kept], Caused),
      ( memberchk(copula, Features) -> Kept = [copula] ; Kept = [] ),
      (   fits(Complement, (pos(adj) ; has(copula)))
      ->  Concept = make
      ;   memberchk(can-_, Inner)
      ->  Concept = allow
      ;   Concept = cause
      ),
      concept_sense(Concept, Sense)
    },
    become(node(clause, lex(Form, Spans, [Sense]), Features, Own)),
    set(operators(Outer)), unset(copula), set(causative(Concept)),
    give(complement, Complement).

causers_part(Dependents, Own, Caused) :-
    (   append(Front, [Last|Caused], Dependents),
        causers(Last),
        \+ ( member(Later, Caused), causers(Later) )
    ->  append(Front, [Last], Own)
    ;   Own = [], Caused = Dependents
    ).

causers(Role-Node) :-
    (   Role == clause
    ;   Role == adverb, fits(Node, class(link))
    ;   Role == argument,
        fits(Node, (case([subject, dative, causee]) ; has(topic) ; class(time)))
    ),
    !.
