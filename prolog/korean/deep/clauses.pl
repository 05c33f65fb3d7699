:- module(clauses,
          [ clause_shape//0
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module('../../tree').
:- use_module('../../wording').
:- use_module('../morphology/forms').
:- use_module(quantities).

/** <module> What a clause is made of, before its frame is known */

%!  clause_shape// is det.

clause_shape -->
    rules([ question_mark, negative_adverb, denied_complement, twin_verb, without_doing, empty_quotation,
            all(quoted_copula), unopened_quotation, clausal_complement, plea, causal_copula, herald, furthermore, inscription, all(time_reached), matter_at_issue, all(reason_clause), description, all(partitive), all(floating_quantifier), all(stray_clause),
            all(manner_clause), naming, hearsay, all(quoted_speech), span_of_time, causative ]).

question_mark --> has(mood(Mood)), has(after([?|_])), { Mood \== wondering }, set(mood(question)).

% 안 가다, 못 가다
negative_adverb -->
    take_last(adverb, Adverb), { Adverb = node(_, lex(Key, Spans, Senses), _, []), member(sense(_, _, _, Flags, _), Senses) },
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
    self(node(clause, Lex, Features, Dependents0)),
    { append(Before, [argument-Noun|After], Dependents0), \+ ( member(Role-_, After), Role \== aside ),
      Noun = node(noun, lex(Word, Spans, _), _, Own),
      fits(Noun, (case([none]), (has(comma) ; has(dot)), only([argument, adverb]))),
      atom_concat(Word, 하, Twin), predicate_senses(Twin, [Sense|_]),
      append([Before, Own, [twin-node(verb, lex(Twin, Spans, [Sense]), [], [])], After], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

% 과거를 거치지 않고
without_doing -->
    it((link([and]), has(ending(고)), pos(verb), not(has(copula)), not(dep(argument, (case([subject]) ; has(topic)))), not(dep(clause)))),
    has(operators([not-Origin])),
    set(link(without)), set(operators([])), set(marker(Origin)), unset(focus(_)).

% ...” 라고 말했다, when the quotation began in an earlier sentence.
empty_quotation --> take(_, Quoted), { fits(Quoted, (has(copula), alone, (has(reported) ; has(link(saying))))) }, absorb(Quoted).

% “가자”라고: the copula is only the quotation's marker.
quoted_copula -->
    self(node(clause, Lex, Features, Dependents0)),
    { append(Before, [Role-Copula|After], Dependents0), memberchk(Role, [quotation, clause]),
      fits(Copula, (has(copula), (has(reported) ; link([saying, and, while])))),
      take(predicative, Speech0, Copula, node(_, _, _, Others)), feature(Speech0, speech),
      ( Role == clause -> set(case(saying), Speech0, Speech) ; Speech = Speech0 ),
      append([Before, Others, [quotation-Speech|After]], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

% 신하 중 한 명
partitive -->
    self(node(clause, Lex, Features, Dependents0)),
    { append(Before, [argument-Whole0, Role-Part0|After], Dependents0),
      memberchk(Role, [argument, predicative]), fits(Whole0, (case([among]), not(classes([time, event, act])))),
      fits(Part0, (cat(noun), (pos(counter) ; has(value(_)) ; class(quantity) ; keys([하나, 일부, 사람, 대부분, 최초])))),
      !,
      set(adnominal, Whole0, Whole), give_first(genitive, Whole, Part0, Part),
      append(Before, [Role-Part|After], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

% ...입니다.” 라고 말했다
unopened_quotation -->
    recast(quotation-Clause0, quotation-node(quoted, none, [marks('', ''), speech, class(speech)], [content-Content])),
    { fits(Clause0, (clausal, has(after([_|_])))), unset(reported, Clause0, Clause), Content = node(sentence, none, [], [item-Clause]) }.

% 돌려주도록 명하였다, 협력하기로 합의했다, 자랄 것으로 예상했다
clausal_complement -->
    it((classes([communication, cognition, social]), not(dep(quotation)))),
    recast(Role-Clause0, quotation-Clause),
    self(Verb),
    {   Role == clause, fits(Clause0, link([so_that, adverbial])), fits(Clause0, pos(verb)), fits(Verb, class(communication))
    ->  Mood = order
    ;   Role == argument, fits(Clause0, (has(nominal(act)), case([instrumental])))
    ->  Mood = proposal
    ;   memberchk(Role-Kind, [argument-(has(nominal(thing)), case([instrumental])), clause-link([being])]),
        fits(Clause0, (Kind, not(has(comma)), not(has(copula)))),
        \+ fits(Verb, dep(argument, case([object])))
    ->  Mood = statement
    },
    { inherit([link(_), nominal(_), case(_)], node(_, _, [], _), Clause0, Bare), set(mood(Mood), Bare, Moody), set(reported, Moody, Clause) }.

% 산악 지대라 농토가 부족하였다
causal_copula -->
    \+ it((classes([communication, cognition, perception, emotion]) ; keys([하, 적, 쓰, 새기, 붙이, 되, 삼, 고치, 짓]))),
    recast(quotation-Reason0, clause-Reason), { fits(Reason0, (has(copula), has(ending(으라)))) },
    { inherit([reported, mood(_)], node(_, _, [], _), Reason0, Plain), set(link(because), Plain, Reason) }.

% 만약 and 비록 only announce the ending.
herald -->
    take(adverb, Herald),
    (   { fits(Herald, keys([만약, 만일, 만약에, 가령])) }, it(link([if, even_if]))
    ;   { fits(Herald, keys([비록, 아무리])) }, it(link([but, even_if, although]))
    ),
    absorb(Herald).

furthermore -->
    recast(clause-Clause, adverb-node(adverb, lex(Key, Spans, [Sense]), [], [])),
    { Clause = node(clause, lex(Key, Spans, _), _, []), Key == 나아가, fits(Clause, link([and_then])), concept_sense(furthermore, Sense) }.

% ‘진전’이라 새겨진 기와
inscription -->
    it(keys([새기, 새겨지, 적, 적히, 쓰, 쓰이, 씌, 쓰여지, 기록하, 기록되, 표기하, 표기되, 표시하, 찍히])),
    recast(quotation-Copula, quotation-Words),
    { fits(Copula, (has(copula), only([predicative]))), sees(predicative, Words, Copula, _) }.

% 물 좀 마셔
plea --> it((has(mood(plain)), has(operators([])), pos(verb), dep(adverb, keys([좀, 제발, 어서, 빨리])))), set(request).

% 16세기에 이르러
time_reached -->
    self(node(clause, Lex, Features, Dependents0)),
    { append(Before, [clause-Reaching|After], Dependents0),
      fits(Reaching, (keys([이르, 들, 들어서, 들어오, 오, 접어들, 가]), link([and_then, while, only_if]), has(operators([])))),
      Reaching = node(_, Verb, _, Own), append(Others, [argument-Time0], Own),
      fits(Time0, (class(time), case([locative]))),
      absorb(node(clause, Verb, [], []), Time0, Time),
      append([Before, Others, [argument-Time|After]], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

% 누가 잇느냐를 두고 다투었다
matter_at_issue -->
    self(Clause), { Clause = node(clause, Lex, Features, Dependents0) },
    { append(Before, [clause-Placing|After], Dependents0),
      fits(Placing, (keys([두, 놓]), link([and]), has(operators([])))),
      Placing = node(_, lex(Key, Spans, _), _, Own), append(Others, [argument-Matter0], Own),
      fits(Matter0, (case([object]), (has(nominal(whether)) ; classes([idea, act, event, right, condition]), not(clausal)))),
      ( fits(Matter0, clausal) ; fits(Clause, (keys([다투, 대립하, 싸우, 논쟁하, 경쟁하, 충돌하, 갈라지, 벌어지, 벌이, 맞서]))) ),
      !,
      set(case(over), Matter0, Matter1), set(marker(from(Spans, Key, verb, shipped)), Matter1, Matter),
      append([Before, Others, [argument-Matter|After]], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

% 지지가 있었기에
reason_clause -->
    recast(argument-Reason0, clause-Reason),
    { fits(Reason0, (has(nominal(act)), case([locative]), (dep(argument, case([subject])) ; has(operators([past-_|_]))))),
      inherit([nominal(_), case(_)], node(_, _, [], _), Reason0, Reason1), set(link(because), Reason1, Reason) }.

% 청룡사에 있는 탑으로, ...: (으)로 stands for the copula.
description -->
    self(Clause), { Clause = node(clause, Lex, Features, Dependents0) },
    { append(Before, [argument-Noun0|After], Dependents0),
      fits(Noun0, (case([instrumental, role]), not(has(topic)), not(pos(attr)), not(clausal), not(class(act)), not(alone))),
      \+ ( member(Role-Earlier, Before), ( Role == clause, \+ feature(Earlier, comma) ; fits(Earlier, case([object])) ) ),
      (   feature(Noun0, comma)
      ->  After \== []
      ;   After = [_|_], \+ fits(Clause, slot(as)),
          fits(Noun0, (dep(adnominal) ; dep(genitive))),
          ( fits(Clause, (has(copula) ; pos(adj))) ; fits(Noun0, classes([artwork, building, document, container])), Before == [] )
      ),
      !,
      outer_features(Outer), inherit(Outer, node(_, _, [case(none)], _), Noun0, Noun),
      concept_sense(copula, Sense),
      Described = node(clause, lex(이, [], [Sense]), [copula, link(being), operators([])], [predicative-Noun]),
      append(Before, [clause-Described|After], Dependents)
    },
    become(node(clause, Lex, Features, Dependents)).

% 신라 때 세웠다고 한다
hearsay -->
    it((keys([하, 전하, 전해지, 알려지]), not(dep(argument, (case([subject, object, dative]) ; class(agent), has(topic), not(pos(name))))))),
    has(operators(Outer)), { forall(member(Meaning-_, Outer), memberchk(Meaning, [progressive, resultative, also, hitherto, can, will])) },
    take_last(quotation, Quoted), { fits(Quoted, (cat(clause), has(mood(statement)), has(operators(Inner)))) },
    self(node(clause, lex(Key, Spans, _), Features, Own)),
    { Quoted = node(clause, Lex, Marks, Dependents), append(Own, Dependents, All),
      ( Key == 알려지 -> Modality = known ; Modality = said ),
      include([Meaning-_]>>memberchk(Meaning, [can, also]), Outer, Kept),
      append(Inner, [Modality-from(Spans, Key, verb, shipped)|Kept], Operators)
    },
    become(node(clause, Lex, Features, All)), set(operators(Operators)),
    inherit([copula, denied, tag(_), causative(_)], node(_, _, Marks, _)).

% 탑이 두 개 있다
floating_quantifier -->
    self(node(Category, Lex, Features, Dependents0)),
    { append(Before, [argument-Noun0, argument-Quantity|After], Dependents0),
      fits(Noun0, (cat(noun), case([subject, object]), not(dep(number)))),
      fits(Quantity, (case([none, object]), (flag(classifier), dep(number) ; has(value(Value))), only([number, degree, trailer]))),
      ( var(Value) -> true ; number(Value) ),
      count_with(Quantity, Noun0, Noun),
      append(Before, [argument-Noun|After], Dependents)
    },
    become(node(Category, Lex, Features, Dependents)).

stray_clause -->
    recast(Role-Clause, clause-Clause), { Role \== clause },
    { fits(Clause, (has(verbless), has(link(_))) ; has(link(saying))) }.

% 크게 늘었다
manner_clause -->
    recast(clause-Clause, adverb-node(adverb, lex(Word, Spans, Senses), [], Dependents)),
    { Clause = node(clause, lex(Key, Spans, _), _, Dependents), fits(Clause, (has(link(adverbial)), has(operators([])), only([adverb]))),
      atom_concat(Key, 게, Word), senses(Word, All), include([Sense]>>sense_pos(Sense, adv), All, Senses), Senses \== [] }.
manner_clause -->
    recast(clause-Clause0, manner-Clause),
    { fits(Clause0, (has(link(adverbial)), (pos(adj) ; has(copula)), has(operators([])), only([adverb, predicative]))),
      unset(link(_), Clause0, Clause) }.

% 이를 대동법이라고 한다
naming -->
    it(keys([하, 부르, 불리, 칭하, 일컫, 이름하, 이르, 불리우, 명명하, 불려지])),
    recast(quotation-Quoted, argument-Name),
    (   { fits(Quoted, (has(copula), has(operators([])))), take(predicative, Noun, Quoted, node(_, _, _, Others)) }
    ->  { inherit([focus(_)], Quoted, Noun, Called), reverse(Others, Reversed) },
        foldl(give_in_front, Reversed)
    ;   { fits(Quoted, (not(clausal), not(has(speech)))), Called = Quoted }
    ),
    \+ it((key(하), not(dep(argument, case([object]))), has(operators([])), has(mood(_)), dep(argument, (class(person), has(topic))))),
    \+ it((keys([하, 이르]), has(operators([past-_])), dep(argument, (class(person), (case([subject]) ; has(topic)))), not(dep(argument, case([object]))))),
    { set(case(instrumental), Called, Marked), set(mentioned, Marked, Name) },
    ( it(keys([불리, 불리우, 불려지])) -> { concept_sense(be_called, Sense) } ; { concept_sense(call, Sense) } ),
    mean([Sense]).

give_in_front(Role-Node) --> give_first(Role, Node).

quoted_speech --> recast(argument, quotation, has(speech)).

% 1392년부터 1910년까지
span_of_time -->
    it(dep(argument, (case([until]), not(clausal)))),
    self(node(Category, Lex, Features, Dependents0)),
    { append(Before, [argument-From, argument-To0|After], Dependents0),
      fits(From, case([since, setting, source])), fits(To0, case([until])),
      give_first(argument, From, To0, To),
      append(Before, [argument-To|After], Dependents)
    },
    become(node(Category, Lex, Features, Dependents)).

% 신하에게 책을 편찬하게 하였다: the causer's clause takes the caused one as its complement.
causative -->
    has(operators(Operators)), { append(Inner, [causative-from(Spans, Form, _, _)|Outer], Operators) },
    self(node(_, Lex, Features, Dependents0)),
    { causers_part(Dependents0, Own, Caused),
      Complement = node(clause, Lex, [operators(Inner), caused|Kept], Caused),
      ( memberchk(copula, Features) -> Kept = [copula] ; Kept = [] ),
      ( fits(Complement, (pos(adj) ; has(copula))) -> Concept = make ; memberchk(can-_, Inner) -> Concept = allow ; Concept = cause ),
      concept_sense(Concept, Sense)
    },
    become(node(clause, lex(Form, Spans, [Sense]), Features, Own)),
    set(operators(Outer)), unset(copula), set(causative(Concept)),
    give(complement, Complement).

causers_part(Dependents, Own, Caused) :-
    (   append(Front, [Last|Caused], Dependents),
        causers(Last),
        \+ ( member(Later, Caused), causers(Later) )
    ->  append(Front, [Last], Before),
        partition([_-Node]>>fits(Node, case([object])), Before, Objects, Own0),
        ( Objects == [] -> Own = Own0 ; Own = Before )
    ;   Own = [], Caused = Dependents
    ).

causers(Role-Node) :-
    (   Role == clause
    ;   Role == adverb, fits(Node, class(link))
    ;   Role == argument,
        fits(Node, (case([subject, dative, causee]) ; has(topic) ; class(time)))
    ),
    !.
