:- module(korean_grammar,
          [ packet/2,                   % +Leaf, -Packet
            packet_rule/6,              % +Packet, +Top, +Cells, -Name, -Role, -Force
            rule_example/3              % ?Name, ?Example, ?Role
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').

/** <module> The Korean rules of the wait-and-see parser

    rule(Name, Packets, example(Text), Conditions, Action)

The word on top of the stack activates the packet named by its link (see words.pl). Conditions
describe that word, top(Test), and the buffer, next(Test), then(Test) and last. The action is
attach(Role), which competes with waiting, or at_once(Role), which does not. Every example is run as a test.
*/

:- discontiguous packet_rule/6, rule_example/3.

term_expansion(rule(Name, Packets, example(Example), Conditions, Action), [rule_example(Name, Example, Role)|Clauses]) :-
    action(Action, Role, Force),
    foldl(condition_goal(Top, Cells), Conditions, true, Body),
    findall((packet_rule(Packet, Top, Cells, Name, Role, Force) :- Body), member(Packet, Packets), Clauses).

action(attach(Role), Role, ranked).
action(at_once(Role), Role, firm).

condition_goal(Top, _, top(Test), Body, (Body, passes(Test, Top))).
condition_goal(_, Cells, next(Test), Body, (Body, Cells = [Next|_], passes(Test, Next))).
condition_goal(_, Cells, then(Test), Body, (Body, Cells = [_, Then|_], passes(Test, Then))).
condition_goal(_, Cells, last, Body, (Body, Cells = [_])).

%!  packet(+Leaf, -Packet) is det.

packet(leaf(_, profile(_, Link, _, _, _, _), _), Link).

passes(Test, node(leaf(_, Profile, _), _)) :- holds(Test, Profile), !.

holds(kind(Kind), profile(Kind, _, _, _, _, _)).
holds(link(Link), profile(_, Link, _, _, _, _)).
holds(meaning(Meaning), profile(_, _, Meaning, _, _, _)).
holds(lemma(Lemma), profile(_, _, _, Lemma, _, _)).
holds(class(Ancestor), profile(_, _, _, _, Class, _)) :- is_a(Class, Ancestor).
holds(mark(Mark), profile(_, _, _, _, _, Mark)).
holds(not(Test), Profile) :- \+ holds(Test, Profile).
holds((Either ; Or), Profile) :- ( holds(Either, Profile) ; holds(Or, Profile) ).

%!  packet_rule(+Packet, +Top, +Cells, -Name, -Role, -Force) is nondet.
%!  rule_example(?Name, ?Example, ?Role) is nondet.

% Noun phrases

rule(date_part, [bare], example("1919년 3월"),
     [top((lemma('#년') ; lemma('#월'))), next((lemma('#월') ; lemma('#일')))],
     at_once(modifier)).
rule(dotted_list, [listed], example("정치·경제"),
     [top(mark(dot)), next(kind(noun))],
     attach(conjunct)).
rule(list_end, [bare], example("쌀 등"),
     [next(lemma(등))],
     at_once(modifier)).
rule(noun_modifier, [bare], example("기본 정책"),
     [next(kind(noun))],
     attach(modifier)).
rule(comma_list, [listed], example("쌀, 보리"),
     [next(kind(noun))],
     attach(conjunct)).
rule(noun_conjunct, [conjunct], example("고구려와 백제"),
     [next(kind(noun))],
     attach(conjunct)).
rule(genitive, [genitive], example("조선의 수도"),
     [next(kind(noun))],
     attach(genitive)).
rule(determiner, [determiner], example("그 절"),
     [next(kind(noun))],
     attach(determiner)).
rule(adnominal_clause, [adnominal], example("고려를 세운 왕"),
     [next(kind(noun))],
     attach(adnominal)).

% Clauses

rule(copula, [copular], example("장군이다"),
     [next(kind(predicate))],
     at_once(predicative)).
rule(argument, [subject, object, oblique, topic, focus], example("성을 쌓았다"),
     [next(kind(predicate))],
     attach(argument)).
rule(companion, [conjunct], example("쌀 및 싸웠다"),
     [next(kind(predicate))],
     attach(argument)).
rule(unmarked_argument, [bare, listed], example("밥 먹었다"),
     [next(kind(predicate))],
     attach(argument)).
rule(adverb, [adverb], example("점차 약해졌다"),
     [next(kind(predicate))],
     attach(adverb)).
rule(quotation, [quotation], example("온다고 말했다"),
     [next(kind(predicate))],
     attach(quotation)).
rule(clause_chain, [connective], example("성을 쌓고 지켰다"),
     [next(kind(predicate))],
     attach(clause)).
rule(next_sentence, [final], example("왔다. 보았다."),
     [last],
     at_once(sentence)).

% Modifiers of modifiers, and clauses with no verb

rule(degree, [adverb], example("매우 빨리 갔다"),
     [next((kind(adverb) ; kind(determiner)))],
     attach(adverb)).
rule(adverb_of_noun, [adverb], example("바로 왕"),
     [next(kind(noun))],
     attach(adverb)).
rule(adverb_complement, [oblique, subject, conjunct, bare, focus], example("그보다 먼저"),
     [next(kind(adverb)), next(not(class(link)))],
     attach(argument)).
rule(noun_complement, [oblique], example("서울에서 부산까지"),
     [next(kind(noun))],
     attach(argument)).
rule(verbless_clause, [subject, object, topic, focus], example("높이는 2m, 너비는 1m이다"),
     [next(kind(noun)), next((link(listed) ; meaning(instrumental) ; meaning(role) ; class(act)))],
     attach(argument)).
rule(verbless_sentence, [subject, topic, focus], example("수도는 한양"),
     [last, next(kind(noun)), next(link(bare))],
     at_once(argument)).
rule(clause_before_noun, [connective], example("성을 쌓아 방어"),
     [last, next(kind(noun)), next(link(bare))],
     at_once(clause)).
