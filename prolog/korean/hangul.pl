:- module(hangul,
          [ syllable_jamo/2,            % ?Code, ?Jamo
            text_jamo/2,                % ?Atom, ?Syllables
            syllable_code/1             % +Code
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> Hangul syllables as jamo

A syllable is s(Onset, Vowel, Coda), each a letter; Coda is '' in an open syllable.
*/

term_expansion(letters(Table, Letters), Facts) :-
    findall(Fact, ( nth0(Index, Letters, Letter), Fact =.. [Table, Index, Letter] ), Facts).

letters(onset, [ㄱ,ㄲ,ㄴ,ㄷ,ㄸ,ㄹ,ㅁ,ㅂ,ㅃ,ㅅ,ㅆ,ㅇ,ㅈ,ㅉ,ㅊ,ㅋ,ㅌ,ㅍ,ㅎ]).
letters(vowel, [ㅏ,ㅐ,ㅑ,ㅒ,ㅓ,ㅔ,ㅕ,ㅖ,ㅗ,ㅘ,ㅙ,ㅚ,ㅛ,ㅜ,ㅝ,ㅞ,ㅟ,ㅠ,ㅡ,ㅢ,ㅣ]).
letters(coda, ['',ㄱ,ㄲ,ㄳ,ㄴ,ㄵ,ㄶ,ㄷ,ㄹ,ㄺ,ㄻ,ㄼ,ㄽ,ㄾ,ㄿ,ㅀ,ㅁ,ㅂ,ㅄ,ㅅ,ㅆ,ㅇ,ㅈ,ㅊ,ㅋ,ㅌ,ㅍ,ㅎ]).

%!  syllable_code(+Code) is semidet.

syllable_code(Code) :-
    Code >= 0xAC00,
    Code =< 0xD7A3.

%!  syllable_jamo(+Code, -Jamo) is semidet.
%!  syllable_jamo(-Code, +Jamo) is semidet.

syllable_jamo(Code, s(Onset, Vowel, Coda)) :-
    integer(Code),
    !,
    syllable_code(Code),
    Index is Code - 0xAC00,
    O is Index // 588, V is Index mod 588 // 28, C is Index mod 28,
    onset(O, Onset), vowel(V, Vowel), coda(C, Coda).
syllable_jamo(Code, s(Onset, Vowel, Coda)) :-
    onset(O, Onset), vowel(V, Vowel), coda(C, Coda),
    !,
    Code is 0xAC00 + O * 588 + V * 28 + C.

%!  text_jamo(+Atom, -Syllables) is semidet.
%!  text_jamo(-Atom, +Syllables) is semidet.

text_jamo(Atom, Syllables) :-
    atom(Atom),
    !,
    atom_codes(Atom, Codes),
    maplist(syllable_jamo, Codes, Syllables).
text_jamo(Atom, Syllables) :-
    maplist(syllable_jamo, Codes, Syllables),
    atom_codes(Atom, Codes).
