:- module(hanja,
          [ hanja_character/1,          % +Code
            hanja_reading/3             % +Run, +Hints, -Hangul
          ]).
:- encoding(utf8).
:- use_module('../dprolog', [ext/1, memo/3]).
:- use_module(hangul).

/** <module> Reading Hanja as Hangul

A character may have several readings, and only the word tells which (樂 in 音樂 and 樂浪). So the dictionary's words
are tried first, and the characters that they leave over are read by rule.
*/

%!  hanja_character(+Code) is semidet.

hanja_character(Code) :-
    Code >= 0x3400,
    (   Code =< 0x4DBF
    ->  true
    ;   Code >= 0x4E00, Code =< 0x9FFF
    ->  true
    ;   Code >= 0xF900, Code =< 0xFAFF
    ->  true
    ;   Code >= 0x20000, Code =< 0x323AF
    ).

%!  hanja_reading(+Run, +Hints:list(pair), -Hangul) is det.
%
%   Hangul has a syllable for each character of Run; one with no known reading stays as it is. A hint Index-Syllable,
%   counting from 0, overrides the reading of that character.

hanja_reading(Run, Hints, Hangul) :-
    memo(hanja_reading, Run-Read, hanja:reading(Run, Read)),
    atom_chars(Read, Syllables0),
    hinted(Syllables0, 0, Hints, Syllables),
    atomic_list_concat(Syllables, Hangul).

hinted([], _, _, []).
hinted([Read|Reads], Index, Hints, [Syllable|Syllables]) :-
    (   memberchk(Index-Hint, Hints)
    ->  Syllable = Hint
    ;   Syllable = Read
    ),
    Next is Index + 1,
    hinted(Reads, Next, Hints, Syllables).

reading(Run, Hangul) :-
    (   word(Run, Word)
    ->  Hangul = Word
    ;   personal_name(Run, Surname, Given)
    ->  parts(Given, Surname, Parts),
        atomic_list_concat([Surname|Parts], Hangul)
    ;   parts(Run, '', Parts),
        atomic_list_concat(Parts, Hangul)
    ).

% A key of another length has native syllables too (공격하다), so it does not line up with the characters.
word(Hanja, Key) :-
    atom_length(Hanja, Length),
    Length > 1,
    ext(ko_en_hanja(Hanja, Key)),
    atom_length(Key, Length),
    !.

% 金庾信 is a Kim, but 金剛山 starts with a word and 金烏山 ends like a place.
personal_name(Run, Surname, Given) :-
    atom_chars(Run, [First, Second, Last]),
    surname_reading(First, Surname),
    \+ sub_atom('山寺江城殿閣門塔像經郡縣里面洞堂樓亭橋島川湖浦嶺峰陵宮冠佛銅器字石色品鑛貨', _, 1, _, Last),
    atom_concat(First, Second, Start),
    \+ word(Start, _),
    atom_concat(Second, Last, Given).

surname_reading('金', '김').
surname_reading('車', '차').
surname_reading('沈', '심').
surname_reading('葉', '섭').

% Before is the text read last, or '' at the start of the word.
parts('', _, []) :- !.
parts(Run, Before, [Part|Parts]) :-
    (   longest_word(Run, Hanja, Word)
    ->  Part = Word
    ;   sub_atom(Run, 0, 1, _, Hanja),
        character(Hanja, Run, Before, Part)
    ),
    atom_concat(Hanja, Rest, Run),
    parts(Rest, Part, Parts).

longest_word(Run, Hanja, Word) :-
    atom_length(Run, Size),
    Longest is min(Size, 8),
    between(2, Longest, Step),
    Length is Longest + 2 - Step,
    sub_atom(Run, 0, Length, _, Hanja),
    word(Hanja, Word),
    !.

character('不', Run, _, '부') :-                        % 不當, 不正
    sub_atom(Run, 1, 1, _, Next),
    usual_reading(Next, Syllable),
    letters(Syllable, s(Initial, _, _)),
    ( Initial == 'ㄷ' ; Initial == 'ㅈ' ; Next == '實' ),
    !.
character(Character, _, Before, Syllable) :-
    usual_reading(Character, Usual),
    !,
    in_place(Usual, Before, Syllable).
character(Character, _, _, Character).

usual_reading(Character, Syllable) :-
    ext(ko_hanja(Character, Readings)),
    !,
    sub_atom(Readings, 0, 1, _, Syllable).

in_place(Usual, '', Syllable) :-
    !,
    word_initial(Usual, Syllable).
in_place(Usual, Before, Syllable) :-                    % 羅列, 先烈
    memberchk(Usual-Softened, ['렬'-'열', '률'-'율']),
    sub_atom(Before, _, 1, 0, Last),
    letters(Last, s(_, _, Final)),
    memberchk(Final, ['', 'ㄴ']),
    !,
    Syllable = Softened.
in_place(Syllable, _, Syllable).

% The initial-sound law: a word starts with no ㄹ, and with no ㄴ before i or y.
word_initial(Usual, Syllable) :-
    letters(Usual, s(Initial, Vowel, _)),
    memberchk(Initial, ['ㄴ', 'ㄹ']),
    !,
    (   memberchk(Vowel, ['ㅑ', 'ㅕ', 'ㅖ', 'ㅛ', 'ㅠ', 'ㅣ'])
    ->  with_initial_of('아', Usual, Syllable)
    ;   with_initial_of('나', Usual, Syllable)
    ).
word_initial(Syllable, Syllable).

% Unicode has a block of 588 syllables for each initial, and Model is the first of its block.
with_initial_of(Model, Syllable0, Syllable) :-
    char_code(Model, Block),
    char_code(Syllable0, Code0),
    Code is Block + (Code0 - 0xAC00) mod 588,
    char_code(Syllable, Code).

letters(Syllable, Letters) :-
    char_code(Syllable, Code),
    syllable_jamo(Code, Letters).
