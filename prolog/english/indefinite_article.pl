:- module(indefinite_article,
          [ indefinite_article/2        % +NextWord, -Article
          ]).
:- encoding(utf8).

/** <module> "a" or "an", by the sound that follows
*/

%!  indefinite_article(+NextWord, -Article) is det.
%
%   Article is `a` or `an`. Quotation marks and brackets in front of NextWord are passed over.

indefinite_article(Word, Article) :-
    atom_codes(Word, Codes0),
    spoken(Codes0, Codes),
    (   vowel_sound(Codes)
    ->  Article = an
    ;   Article = a
    ).

spoken([Code|Codes0], Codes) :-
    memberchk(Code, `"'“‘([«《〈$€£₩¥*`),
    !,
    spoken(Codes0, Codes).
spoken(Codes, Codes).

vowel_sound([First|Codes]) :-
    (   digit(First)
    ->  number_with_vowel([First|Codes])
    ;   spelt_out(First, Codes)
    ->  memberchk(First, `AEFHILMNORSXaefhilmnorsx`)
    ;   atom_codes(Word, [First|Codes]),
        downcase_atom(Word, Lower),
        word_with_vowel(Lower)
    ).

% Eleven and eighteen lead 11, 18,000 and the year 1882, but not 110 or 1,800.
number_with_vowel([0'8|_]).
number_with_vowel([0'1, Second|Codes]) :-
    memberchk(Second, `18`),
    leading_digits(Codes, 2, Length),
    ( Length mod 3 =:= 2 ; Length =:= 4 ).

leading_digits([Code|Codes], Length0, Length) :-
    digit(Code),
    !,
    Length1 is Length0 + 1,
    leading_digits(Codes, Length1, Length).
leading_digits(_, Length, Length).

% A lone letter (X-ray, U.S.) or capitals that do not make a word (MP and FBI, but not NATO).
spelt_out(First, Codes) :-
    letter(First),
    (   Codes = [Second|_], letter(Second)
    ->  capitals([First|Codes], Capitals),
        Capitals = [_, _|_],
        \+ pronounceable(Capitals)
    ;   \+ ( Codes = [Second|_], ( Second > 127 ; Second == 0'\' ) )     % Sŏul, P'yŏngyang
    ).

capitals([Code|Codes], [Code|Capitals]) :-
    between(0'A, 0'Z, Code),
    !,
    capitals(Codes, Capitals).
capitals(_, []).

pronounceable([First, Second, Third, _|_]) :-
    (   memberchk(Second, `AEIOU`)
    ;   memberchk(First, `AEIOU`), \+ memberchk([First, Second], [`US`, `UC`, `UK`, `UH`])
    ;   First == 0'S, memberchk(Second, `CHKLMNPTW`), memberchk(Third, `AEIOU`)
    ),
    !.

word_with_vowel(Word) :-
    (   exception(Start, Article),
        sub_atom(Word, 0, _, _, Start)
    ->  Article == an
    ;   Word \== one,
        atom_codes(Word, [First|Codes]),
        memberchk(First, `aeiouŏŭŎŬéÉōŌāĀ`),
        \+ long_u(First, Codes)
    ).

% union, usual, utility: one consonant and a vowel make the u long.
long_u(0'u, [Consonant, Vowel|_]) :-
    memberchk(Consonant, `bfgklnrstv`),
    memberchk(Vowel, `aeiou`).

% The first that matches wins.
exception(heir, an).    exception(honest, an).  exception(honor, an).   exception(honour, an).
exception(hour, an).    exception(herb, an).    exception(homage, an).
exception(eunuch, a).   exception(eulog, a).    exception(euph, a).
exception(eun, an).     exception(eul, an).     exception(eum, an).     exception(eup, an).     % Korean 으
exception(eu, a).       exception(ewe, a).
exception(once, a).     exception('one-', a).   exception(onet, a).     exception(onen, a).
exception(unanim, a).   exception(unin, an).    exception(unim, an).    exception(unide, an).
exception(uniss, an).   exception(uni, a).      exception(unesco, a).   exception(un, an).
exception(ukr, a).      exception(uyg, a).      exception(uigh, a).

digit(Code) :- between(0'0, 0'9, Code).

letter(Code) :- Code < 128, code_type(Code, csymf), Code \== 0'_.
