:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/korean/hanja').

:- begin_tests(hanja).

test(character, forall(member(Code, [0'山, 0x3400, 0xF9E1, 0x20000]))) :- hanja_character(Code).
test(other_character, [forall(member(Code, `a산ㄱあ。`)), fail]) :- hanja_character(Code).

reading('李舜臣', '이순신').
reading('金庾信', '김유신').
reading('金哲洙', '김철수').
reading('金官加耶', '금관가야').
reading('金烏山', '금오산').
reading('麗末', '여말').
reading('高麗', '고려').
reading('老人', '노인').
reading('女人', '여인').
reading('男女', '남녀').
reading('羅列', '나열').
reading('先烈', '선열').
reading('法律', '법률').
reading('不當', '부당').
reading('不正', '부정').
reading('不滿', '불만').
reading('音樂', '음악').
reading('山𪛖', '산𪛖').
reading('', '').

test(reading, [forall(reading(Run, Expected)), Hangul == Expected]) :-
    hanja_reading(Run, [], Hangul).
test(hint, Hangul == '리순신') :-
    hanja_reading('李舜臣', [0-'리'], Hangul).

:- end_tests(hanja).
