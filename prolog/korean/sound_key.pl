:- module(sound_key,
          [ hangul_sounds/2,            % +Hangul, -Sounds
            sound_key/3                 % +Sounds, -Key, -Units
          ]).
:- encoding(utf8).
:- use_module(hangul, [syllable_jamo/2]).
:- use_module(sound_changes).

/** <module> The sounds of a foreign name, as far as Hangul can show them

Sounds is a list of letters:

    p b t d k g s m n l r h     as in English, with f as p and v as b
    j c N                       j or z, ch or ts, ng
    a e i o u A E               as in Italian, and the vowels of "cat" and "cut"
    y w                         glides, which count as part of a vowel

scripts/derive_names.py writes Latin names in the same letters and calls sound_key/3 on them.
*/

%!  hangul_sounds(+Hangul, -Sounds:list) is semidet.
%
%   ㅡ is left out, since it only carries a consonant. Fails unless Hangul is all syllables.

hangul_sounds(Hangul, Sounds) :-
    atom_codes(Hangul, Codes),
    sounds(Codes, '', Sounds).

sounds([], Final, Sounds) :-
    closing(Final, Sounds, []).
sounds([Code|Codes], Before, Sounds) :-
    syllable_jamo(Code, s(Initial, Vowel, Final)),
    junction_sounds(Before, Initial, Sounds, Sounds1),
    nucleus(Vowel, Sounds1, Sounds2),
    sounds(Codes, Final, Sounds2).

junction_sounds(Final, Initial) -->
    (   { Initial == 'ㄹ', Final == 'ㄹ' }
    ->  [l]
    ;   closing(Final),
        { initial(Initial, Sounds) },
        list(Sounds)
    ).

closing(Final) -->
    { final(Final, Sound) },
    !,
    [Sound].
closing('') --> [].

nucleus(Vowel) -->
    { vowel(Vowel, Sounds) },
    list(Sounds).

list([]) --> [].
list([Sound|Sounds]) --> [Sound], list(Sounds).

%!  sound_key(+Sounds:list, -Key, -Units:list) is det.
%
%   Key is the consonants, with those that transcribers confuse made one. Units has the vowels before the first
%   consonant (after `-`), then an atom for each consonant with the vowels that follow it.

sound_key(Sounds, Key, [Lead|Units]) :-
    vowels(Sounds, Vowels, Rest),
    atom_chars(Lead, [-|Vowels]),
    units(Rest, Classes, Units),
    (   Vowels == []
    ->  atom_chars(Key, Classes)
    ;   atom_chars(Key, [a|Classes])
    ).

units([], [], []).
units([Consonant, Consonant|Sounds], Classes, Units) :-         % Anna, 안나 and 애나
    !,
    units([Consonant|Sounds], Classes, Units).
units([t, Hiss|Sounds], Classes, Units) :-                      % Watson, 왓슨; Fitz, 피츠
    class(Hiss, s),
    !,
    units([c|Sounds], Classes, Units).
units([d, Hiss|Sounds], Classes, Units) :-                      % Edwards, 에드워즈
    class(Hiss, s),
    !,
    units([j|Sounds], Classes, Units).
units([Consonant|Sounds], [Class|Classes], [Unit|Units]) :-
    class(Consonant, Class),
    vowels(Sounds, Vowels, Rest),
    atom_chars(Unit, [Consonant|Vowels]),
    units(Rest, Classes, Units).

vowels([Sound|Sounds], [Sound|Vowels], Rest) :-
    \+ class(Sound, _),
    !,
    vowels(Sounds, Vowels, Rest).
vowels(Rest, [], Rest).

class(p, p). class(b, b). class(t, t). class(d, d). class(k, k). class(g, g). class(h, h).
class(s, s). class(j, s). class(c, s). class(m, m). class(n, n). class('N', n). class(l, l). class(r, l).

initial('ㄱ', [g]). initial('ㄲ', [k]). initial('ㅋ', [k]). initial('ㄴ', [n]). initial('ㅁ', [m]).
initial('ㄷ', [d]). initial('ㄸ', [t]). initial('ㅌ', [t]). initial('ㄹ', [r]). initial('ㅎ', [h]).
initial('ㅂ', [b]). initial('ㅃ', [p]). initial('ㅍ', [p]). initial('ㅅ', [s]). initial('ㅆ', [s]).
initial('ㅈ', [j]). initial('ㅉ', [c]). initial('ㅊ', [c]). initial('ㅇ', []).

final('ㄱ', k). final('ㄴ', n). final('ㄹ', l). final('ㅁ', m). final('ㅂ', p). final('ㅅ', t). final('ㅇ', 'N').
final('ㄷ', t). final('ㅌ', t). final('ㅋ', k). final('ㅍ', p).

vowel('ㅏ', [a]).   vowel('ㅑ', [y, a]).   vowel('ㅘ', [w, a]).
vowel('ㅐ', ['A']). vowel('ㅒ', [y, 'A']). vowel('ㅙ', [w, 'A']).
vowel('ㅓ', ['E']). vowel('ㅕ', [y, 'E']). vowel('ㅝ', [w, 'E']).
vowel('ㅔ', [e]).   vowel('ㅖ', [y, e]).   vowel('ㅞ', [w, e]).
vowel('ㅗ', [o]).   vowel('ㅛ', [y, o]).   vowel('ㅚ', [o, e]).
vowel('ㅜ', [u]).   vowel('ㅠ', [y, u]).   vowel('ㅟ', [w, i]).
vowel('ㅡ', []).    vowel('ㅢ', [i]).      vowel('ㅣ', [i]).
