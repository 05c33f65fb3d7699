:- module(latin_letters,
          [ romanize/3,                 % +System, +Hangul, -Latin
            romanized_syllables/3       % +System, +Hangul, -Pieces
          ]).
:- encoding(utf8).
:- use_module(hangul, [syllable_jamo/2]).
:- use_module(sound_changes).

/** <module> The Latin letters for each sound

System is `rr` (Revised Romanization) or `mr` (McCune-Reischauer).
*/

%!  romanize(+System, +Hangul, -Latin) is det.
%
%   Latin is in lower case. Other characters pass through, and no sound changes across them.

romanize(System, Hangul, Latin) :-
    romanized_syllables(System, Hangul, Pieces),
    piece_letters(Pieces, Letters),
    atomic_list_concat(Letters, Latin).

piece_letters([], []).
piece_letters([piece(Onset, Vowel, Coda)|Pieces], [Onset, Vowel, Coda|Letters]) :-
    piece_letters(Pieces, Letters).

%!  romanized_syllables(+System, +Hangul, -Pieces) is det.
%
%   Pieces has a piece(Onset, Vowel, Coda) of Latin letters for each character, as it sounds in this word.

romanized_syllables(System, Hangul, Pieces) :-
    atom_codes(Hangul, Codes),
    units(Codes, Units),
    pieces(Units, System, edge, Pieces).

units([], []).
units([Code|Codes], [Unit|Units]) :-
    (   syllable_jamo(Code, Unit)
    ->  true
    ;   char_code(Unit, Code)
    ),
    units(Codes, Units).

% The third argument is `edge` at the start of a word, else after(Vowel, Coda, Onset): how the last syllable ended,
% and what that made of this one's initial.
pieces([], _, _, []).
pieces([s(Initial, Vowel, Final)|Units], System, Before, [piece(O, V, C)|Pieces]) :-
    !,
    onset_letters(Before, System, Initial, Vowel, O),
    vowel_letters(System, Before, Vowel, V),
    (   Units = [s(NextInitial, NextVowel, _)|_]
    ->  junction(Final, NextInitial, NextVowel, Coda, Onset)
    ;   junction(Final, '', '', Coda, Onset)
    ),
    coda_letters(System, Coda, Onset, C),
    pieces(Units, System, after(Vowel, Coda, Onset), Pieces).
pieces([Other|Units], System, _, [piece('', Other, '')|Pieces]) :-
    pieces(Units, System, edge, Pieces).

onset_letters(edge, System, Initial, Vowel, Letters) :-
    onset(System, edge, Initial, Vowel, Letters).
onset_letters(after(_, Coda, Onset), System, _, Vowel, Letters) :-
    onset(System, Coda, Onset, Vowel, Letters).

onset(_, 'ㄹ', 'ㄹ', _, l) :- !.
onset(rr, _, Onset, _, Letters) :- !, consonant(Onset, Letters, _).
onset(mr, _, 'ㅅ', 'ㅟ', sh) :- !.
onset(mr, 'ㄴ', 'ㄱ', _, '\'g') :- !.                   % 한글 han'gŭl, apart from 항을
onset(mr, Coda, Onset, _, Letters) :- voiced(Coda, Onset), !, consonant(Onset, Letters, _).
onset(mr, _, Onset, _, Letters) :- consonant(Onset, _, Letters).

% After ㄹ, Sino-Korean ㄷ and ㅈ are tense and so stay voiceless (을지 Ŭlchi).
voiced(Coda, Onset) :-
    memberchk(Onset, ['ㄱ', 'ㄷ', 'ㅂ', 'ㅈ']),
    (   Coda == 'ㄹ'
    ->  memberchk(Onset, ['ㄱ', 'ㅂ'])
    ;   memberchk(Coda, ['', 'ㄴ', 'ㅁ', 'ㅇ'])
    ).

vowel_letters(rr, _, Vowel, Letters) :-
    vowel(Vowel, Letters, _).
vowel_letters(mr, Before, Vowel, Letters) :-
    (   Vowel == 'ㅔ',
        Before = after(Last, '', 'ㅇ'),
        memberchk(Last, ['ㅏ', 'ㅑ', 'ㅘ', 'ㅗ', 'ㅛ'])
    ->  Letters = ë                                     % apart from ae and oe
    ;   vowel(Vowel, _, Letters)
    ).

coda_letters(mr, Coda, Onset, Letters) :- mr_coda(Coda, Onset, Letters0), !, Letters = Letters0.
coda_letters(_, Coda, _, Letters) :- coda(Coda, Letters).

mr_coda('ㄹ', 'ㅎ', r).
mr_coda('ㄷ', 'ㅅ', s).
mr_coda('ㄱ', 'ㄲ', '').                                % no letter is written three times
mr_coda('ㅂ', 'ㅃ', '').
mr_coda('ㄷ', Onset, '') :- memberchk(Onset, ['ㄸ', 'ㅆ', 'ㅉ']).

%   consonant(Letter, RR, MR) and vowel(Letter, RR, MR). MR voices a consonant to its RR letter.

consonant('ㄱ', g, k).  consonant('ㄲ', kk, kk).  consonant('ㅋ', k, 'k\'').
consonant('ㄷ', d, t).  consonant('ㄸ', tt, tt).  consonant('ㅌ', t, 't\'').
consonant('ㅂ', b, p).  consonant('ㅃ', pp, pp).  consonant('ㅍ', p, 'p\'').
consonant('ㅈ', j, ch). consonant('ㅉ', jj, tch). consonant('ㅊ', ch, 'ch\'').
consonant('ㅅ', s, s).  consonant('ㅆ', ss, ss).  consonant('ㅎ', h, h).
consonant('ㄴ', n, n).  consonant('ㅁ', m, m).    consonant('ㄹ', r, r).    consonant('ㅇ', '', '').

vowel('ㅏ', a, a).   vowel('ㅑ', ya, ya).   vowel('ㅘ', wa, wa).
vowel('ㅐ', ae, ae). vowel('ㅒ', yae, yae). vowel('ㅙ', wae, wae).
vowel('ㅓ', eo, ŏ).  vowel('ㅕ', yeo, yŏ).  vowel('ㅝ', wo, wŏ).
vowel('ㅔ', e, e).   vowel('ㅖ', ye, ye).   vowel('ㅞ', we, we).
vowel('ㅗ', o, o).   vowel('ㅛ', yo, yo).   vowel('ㅚ', oe, oe).
vowel('ㅜ', u, u).   vowel('ㅠ', yu, yu).   vowel('ㅟ', wi, wi).
vowel('ㅡ', eu, ŭ).  vowel('ㅢ', ui, ŭi).   vowel('ㅣ', i, i).

coda('', ''). coda('ㄱ', k). coda('ㄴ', n). coda('ㄷ', t). coda('ㄹ', l). coda('ㅁ', m). coda('ㅂ', p). coda('ㅇ', ng).
