:- module(quantities,
          [ quantity_shape//0,
            count_with//1,              % +Quantity
            outer_features/1            % -Features
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module('../../tree').
:- use_module('../../wording').

/** <module> Counted nouns, classifiers and dates

A counted noun has a dependent `number`. A date is a node of that category, with a year, a month or a day.
*/

%!  outer_features(-Features) is det.
%
%   What a phrase owes to its place in the sentence, and hands on when another word becomes its head.

outer_features([case(_), marker(_), adnominal, topic, focus(_), comma, dot, after(_)]).

%!  quantity_shape// is det.

quantity_shape -->
    rules([ spaced_ordinal, spaced_number, vague_count, two_numbers, approximation, all(degree_word), date, century,
            clock, exceeding, counted_before, counted_after ]).

% 제 1 차
spaced_ordinal -->
    take_last(_, Prefix), { fits(Prefix, (key(제), alone)) },
    recast(number-Number0, number-Number), { set(ordinal, Number0, Number1), absorb(Prefix, Number1, Number) }.

% 두 사람
spaced_number -->
    no(number), lacks(value(_)),
    recast(modifier-Number0, number-Number),
    { fits(Number0, (has(value(_)), not(has(value(day(_, _)))), not(dep(number)), not(has(comma)), not(has(after(_))))),
      take_all(example, Examples, Number0, Number) },
    foldl(give(example), Examples).

% 몇 가지
vague_count -->
    it((key(Key), not(pos(counter)), dep(determiner, (class(quantity), flag(plural))))),
    { senses(Key, Senses), member(Sense, Senses), sense_pos(Sense, counter), \+ sense_flag(Sense, rare) },
    mean([Sense]).

% 17, 18세기
two_numbers -->
    it(pos(counter)), take_last(conjunct, First), { fits(First, (alone, has(value(Left)))) },
    recast(number-Second0, number-Second),
    { feature(Second0, value(Right)), set(value(both(Left, Right)), Second0, Second1), absorb(First, Second1, Second) },
    set(plural).

% 3만 명 이상
approximation -->
    it(key(Key)), no(number), take_last(modifier, Quantity),
    { fits(Quantity, (dep(number) ; has(value(_)) ; cat(date))) },
    { senses(Key, Senses), member(sense(suffix, Template, _, Flags, Origin), Senses), memberchk(approximate, Flags),
      exclude(==($), Template, English) },
    self(Word), { Word = node(_, lex(_, Spans, _), _, Others) },
    become(Quantity), { outer_features(Outer) }, inherit(Outer, Word), give_all(Others),
    give(degree, node(noun, lex(Key, Spans, [sense(det, English, quantity, [], Origin)]), [], [])).

% 약 300명
degree_word -->
    it((dep(number) ; has(value(_)))),
    ( recast(determiner, degree, flag(degree)) ; recast(adverb, degree, class(degree)) ).

% 1392년 7월 17일
date -->
    it(key(Key)), { memberchk(Key-Part, [년-year, 년도-year, 월-month, 일-day]) },
    take(number, Number), { \+ feature(Number, ordinal), first_value(Number, Value) },
    calendar(Part, Value),
    self(node(_, Lex, Features, Dependents)),
    { absorb_word(Lex, Number, Whole) },
    become(node(date, none, [class(date)|Features], Dependents)),
    rules([larger_part, era]),
    give(Part, Whole).

calendar(year, Value) --> { integer(Value), Value >= 100, Value =< 2200, \+ Value mod 100 =:= 0 }, !.
calendar(year, Value) --> { integer(Value), Value > 1000, Value =< 2200 }, \+ it(dep(degree, not(key(경)))), !.
calendar(year, Value) --> { integer(Value), Value >= 400, Value < 1000 }, no(degree), it(case([locative, since])), !.
calendar(year, _) --> sees(_, Era), { era(Era) }, !.
calendar(month, Value) --> { integer(Value), between(1, 12, Value) }.
calendar(day, Value) -->
    { integer(Value), between(1, 31, Value) },
    (   it((case([none, locative, since, until]), not(dep(degree)), not(dep(trailer)), not(dep(determiner))))
    ;   it(dep(modifier, (dep(month) ; keys([지난달, 이달, 다음달, 달]))))
    ;   it(dep(_, keys([지나, 지난, 오])))
    ),
    !.

first_value(Number, Value) :- feature(Number, value(Written)), numeric(Written, Value).

numeric(digits(Atom), Value) :-
    !,
    \+ sub_atom(Atom, _, _, _, ','), \+ sub_atom(Atom, _, _, _, :), atom_number(Atom, Value).
numeric(both(From, _), Value) :- !, numeric(From, Value).
numeric(range(From, _), Value) :- !, numeric(From, Value).
numeric(Value, Value) :- number(Value).

% 1392년 7월
larger_part -->
    take_last(modifier, node(date, _, _, Parts)),
    { \+ memberchk(day-_, Parts) },
    self(node(Category, Lex, Features, Own)), { append(Parts, Own, All) },
    become(node(Category, Lex, Features, All)).

% 기원전 57년
era --> recast(modifier-Era, era-Era), { era(Era) }.

era(Node) :- fits(Node, (keys([기원전, 서기전, 서기, 기원후, 'BC', 'B.C', 'AD', 'A.D']), alone)).

% 15세기
century -->
    it((key(세기), dep(number))),
    recast(number-Number0, number-Number), { set(ordinal, Number0, Number) },
    rules([era]).

% 6시 40분
clock -->
    it(key(분)), sees(number, _), take_last(modifier, Hour), { fits(Hour, dep(hour)) },
    !,
    take(number, Minutes), self(Unit),
    { Unit = node(_, Lex, _, Others), absorb_word(Lex, Minutes, Whole), outer_features(Outer) },
    become(Hour), inherit(Outer, Unit), give_all(Others), give(minute, Whole).
clock -->
    it((key(시), dep(number))), take(number, Hour), self(node(_, Lex, Features, Others)),
    { absorb_word(Lex, Hour, Whole) },
    become(node(date, none, [class(date)|Features], [hour-Whole|Others])),
    rules([half_of_day, larger_date]).

% 오후 3시
half_of_day -->
    recast(modifier-Half, era-node(noun, Lex, [half], [])),
    { Half = node(noun, Lex, _, []), fits(Half, keys([오전, 오후])) }.

% 내일 3시
larger_date --> recast(modifier, argument, class(time)).

% 2천 명이 넘는 사람
exceeding -->
    recast(adnominal-Clause, genitive-Quantity),
    { Clause = node(clause, lex(Key, Spans, _), _, [argument-Counted]),
      memberchk(Key-Concept, [넘-more_than, 달하-as_many_as, 이르-as_many_as, 가깝-nearly]),
      fits(Counted, (pos(counter), dep(number))),
      concept_sense(Concept, Sense),
      give(degree, node(noun, lex(Key, Spans, [Sense]), [], []), Counted, Graded), set(case(genitive), Graded, Quantity)
    }.

% 세 권의 책, 제2차 회의
counted_before -->
    no(number),
    take_last(Role, Quantity), { memberchk(Role, [genitive, modifier]) },
    ( it(pos(name)) -> \+ it(class(person)), { fits(Quantity, (flag(ordinal), flag(classifier))) } ; [] ),
    { fits(Quantity, (flag(classifier), dep(number) ; dep(number, has(ordinal)), flag(ordinal)
                     ; has(value(_)), case([genitive]) ; flag(classifier), dep(determiner), only([determiner]))) },
    { fits(Quantity, only([number, degree, determiner, trailer, aside, adnominal, adverb, example])) },
    count_with(Quantity).

% 책 세 권
counted_after -->
    it((flag(classifier), not(flag(ordinal)), (dep(number) ; dep(determiner)) ; has(value(_)), not(has(ordinal)))),
    take_last(modifier, Noun),
    { fits(Noun, ((cat(noun) ; cat(list), pos(name)), not(pos(attr)), not(class(quantity)), not(class(time)),
                  not(dep(number)), not(has(value(_))))) },
    self(Quantity), { fits(Quantity, pos(counter)) ; fits(Quantity, has(value(Value))), number(Value) },
    (   { fits(Noun, (has(etcetera(_)) ; pos(name), class(person) ; cat(list), pos(name))) }
    ->  give(example, Noun)
    ;   become(Noun), { outer_features(Outer) }, inherit(Outer, Quantity), unset(solid),
        { take_all(conjunct, Conjuncts, Quantity, Count), reverse(Conjuncts, Reversed) },
        foldl(give_first(conjunct), Reversed), count_with(Count)
    ).

%!  count_with(+Quantity)// is det.
%
%   The noun takes the number of Quantity, and the classifier is absorbed.

count_with(Quantity) -->
    { Quantity = node(_, Lex, _, Dependents) },
    (   { feature(Quantity, value(_)) }
    ->  { outer_features(Outer), forget(Outer, Quantity, Number) },
        give(number, Number)
    ;   { maplist(counted_part(Quantity), Dependents, Parts) },
        give_all(Parts),
        absorb_word(Lex)
    ).

counted_part(Quantity, number-Number0, number-Number) :-
    fits(Quantity, flag(ordinal)),
    !,
    set(ordinal, Number0, Number).
counted_part(_, Part, Part).
