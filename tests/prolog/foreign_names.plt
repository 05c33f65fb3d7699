:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/korean/foreign_names').

:- begin_tests(foreign_names).

test(foreign, forall(member(Name, ['해밀턴', '크롬웰', '피터슨', '로마노', '나가사와', '마리아', '윌리엄']))) :-
    looks_foreign(Name).
test(korean, [forall(member(Name, ['김부식', '을지문덕', '류성룡', '김하나', '이슬기', '불국사', '강릉', ''])), fail]) :-
    looks_foreign(Name).

spelt('해밀턴', 'Hamilton').
spelt('크롬웰', 'Cromwell').
spelt('피터슨', 'Peterson').
spelt('왓슨', 'Watson').
spelt('슈미트', 'Schmidt').
spelt('곤살레스', 'Gonzalez').
spelt('다나카', 'Tanaka').
spelt('윌리엄 해리슨', 'William Harrison').
spelt('브렐도노프스키', 'Breldonovsky').                 % in no list
spelt('', '').

test(spelling, [forall(spelt(Hangul, Expected)), Latin == Expected]) :-
    foreign_spelling(Hangul, Latin).
test(not_hangul, Latin == 'B2') :-
    foreign_spelling('B2', Latin).

:- end_tests(foreign_names).
