:- module(quotations,
          [ empty_quotation//0,
            quoted_copula//0,
            unopened_quotation//0,
            clausal_complement//0,
            causal_copula//0,
            inscription//0,
            hearsay//0,
            naming//0,
            quoted_speech//0
          ]).
:- encoding(utf8).
:- use_module('../../tree').
:- use_module('../../wording').

/** <module> What is quoted, reported or named in a clause

clause_shape//0 in clauses.pl gives the order of these rules.
*/

%!  empty_quotation// is nondet.
%!  quoted_copula// is nondet.
%!  unopened_quotation// is nondet.
%!  clausal_complement// is nondet.
%!  causal_copula// is nondet.
%!  inscription// is nondet.
%!  hearsay// is nondet.
%!  naming// is nondet.
%!  quoted_speech// is nondet.

% ...” 라고 말했다, when the quotation began in an earlier sentence.
empty_quotation -->
    take(_, Quoted), { fits(Quoted, (has(copula), alone, (has(reported) ; has(link(saying))))) }, absorb(Quoted).

% “가자”라고: the copula is only the quotation's marker.
quoted_copula -->
    splice([Role-Copula|After], New),
    { memberchk(Role, [quotation, clause]),
      fits(Copula, (has(copula), (has(reported) ; link([saying, and, while])))),
      take(predicative, Speech0, Copula, node(_, _, _, Others)), feature(Speech0, speech),
      ( Role == clause -> set(case(saying), Speech0, Speech) ; Speech = Speech0 ),
      append(Others, [quotation-Speech|After], New)
    }.

% ...입니다.” 라고 말했다
unopened_quotation -->
    recast(quotation-Clause0, quotation-node(quoted, none, [marks('', ''), speech, class(speech)], [content-Content])),
    { fits(Clause0, (clausal, has(after([_|_])))), unset(reported, Clause0, Clause),
      Content = node(sentence, none, [], [item-Clause]) }.

% 돌려주도록 명하였다, 협력하기로 합의했다, 자랄 것으로 예상했다
clausal_complement -->
    it((classes([communication, cognition, social]), not(dep(quotation)))),
    recast(Role-Clause0, quotation-Clause),
    self(Verb),
    {   Role == clause, fits(Clause0, link([so_that, adverbial])), fits(Clause0, pos(verb)),
        fits(Verb, class(communication))
    ->  Mood = order
    ;   Role == argument, fits(Clause0, (has(nominal(act)), case([instrumental])))
    ->  Mood = proposal
    ;   memberchk(Role-Kind, [argument-(has(nominal(thing)), case([instrumental])), clause-link([being])]),
        fits(Clause0, (Kind, not(has(comma)), not(has(copula)))),
        \+ fits(Verb, dep(argument, case([object])))
    ->  Mood = statement
    },
    { forget([link(_), nominal(_), case(_)], Clause0, Bare), set(mood(Mood), Bare, Moody),
      set(reported, Moody, Clause) }.

% 산악 지대라 농토가 부족하였다
causal_copula -->
    \+ it(( classes([communication, cognition, perception, emotion])
          ; keys([하, 적, 쓰, 새기, 붙이, 되, 삼, 고치, 짓]) )),
    recast(quotation-Reason0, clause-Reason), { fits(Reason0, (has(copula), has(ending(으라)))) },
    { forget([reported, mood(_)], Reason0, Plain), set(link(because), Plain, Reason) }.

% ‘진전’이라 새겨진 기와
inscription -->
    it(keys([새기, 새겨지, 적, 적히, 쓰, 쓰이, 씌, 쓰여지, 기록하, 기록되, 표기하, 표기되, 표시하, 찍히])),
    recast(quotation-Copula, quotation-Words),
    { fits(Copula, (has(copula), only([predicative]))), sees(predicative, Words, Copula, _) }.

% 신라 때 세웠다고 한다
hearsay -->
    it((keys([하, 전하, 전해지, 알려지]),
        not(dep(argument, (case([subject, object, dative]) ; class(agent), has(topic), not(pos(name))))))),
    has(operators(Outer)),
    { forall(member(Meaning-_, Outer), memberchk(Meaning, [progressive, resultative, also, hitherto, can, will])) },
    take_last(quotation, Quoted), { fits(Quoted, (cat(clause), has(mood(statement)), has(operators(Inner)))) },
    self(node(clause, lex(Key, Spans, _), Features, Own)),
    { Quoted = node(clause, Lex, Marks, Dependents), append(Own, Dependents, All),
      ( Key == 알려지 -> Modality = known ; Modality = said ),
      include(outlives_report, Outer, Kept),
      append(Inner, [Modality-from(Spans, Key, verb, shipped)|Kept], Operators)
    },
    become(node(clause, Lex, Features, All)), set(operators(Operators)),
    inherit([copula, denied, tag(_), causative(_)], node(_, _, Marks, _)).

outlives_report(can-_).
outlives_report(also-_).

% 이를 대동법이라고 한다
naming -->
    it(keys([하, 부르, 불리, 칭하, 일컫, 이름하, 이르, 불리우, 명명하, 불려지])),
    recast(quotation-Quoted, argument-Name),
    (   { fits(Quoted, (has(copula), has(operators([])))), take(predicative, Noun, Quoted, node(_, _, _, Others)) }
    ->  { inherit([focus(_)], Quoted, Noun, Called), reverse(Others, Reversed) },
        foldl(give_in_front, Reversed)
    ;   { fits(Quoted, (not(clausal), not(has(speech)))), Called = Quoted }
    ),
    \+ it((key(하), not(dep(argument, case([object]))), has(operators([])), has(mood(_)),
           dep(argument, (class(person), has(topic))))),
    \+ it((keys([하, 이르]), has(operators([past-_])), dep(argument, (class(person), (case([subject]) ; has(topic)))),
           not(dep(argument, case([object]))))),
    { set(case(instrumental), Called, Marked), set(mentioned, Marked, Name) },
    ( it(keys([불리, 불리우, 불려지])) -> { concept_sense(be_called, Sense) } ; { concept_sense(call, Sense) } ),
    mean([Sense]).

give_in_front(Role-Node) --> give_first(Role, Node).

% 왕이 “비가 온다.” 하였다
quoted_speech --> recast(argument, quotation, has(speech)).
