:- module(guesses,
          [ guessed_name/4,             % +Hangul, +Hanja, +System, -Sense
            guessed_sense/6,            % +Hangul, +Pos, +English, +Class, +Flags, -Sense
            romanized/3,                % +System, +Hangul, -Latin
            personal_name/1             % +Hangul
          ]).
:- encoding(utf8).
:- use_module('../../english/letter_case').
:- use_module('../../lexicon').
:- use_module('../foreign_names').
:- use_module('../romanization').
:- use_module('../surnames', [surname_hanja/1]).

/** <module> Senses for words that the dictionary lacks

Each has the layer `guess`, which is what makes the word count as unknown.
*/

%!  guessed_name(+Hangul, +Hanja, +System, -Sense) is det.
%
%   Hanja is '' when the text gives none.

guessed_name(Hangul, Hanja, System, Sense) :-
    (   Hanja == '', looks_foreign(Hangul)
    ->  foreign_spelling(Hangul, Latin), Class = person, Flags = [foreign]
    ;   \+ ( Hanja \== '', atom_length(Hangul, 3), personal_name(Hangul, Hanja), \+ sub_atom(Hanja, _, 1, 0, 寺) ),
        named_by_suffix(Hangul, Hanja, System, Latin, Class, Flags)
    ->  true
    ;   personal_name(Hangul, Hanja)
    ->  romanize_person(System, Hangul, Latin), Class = person, Flags = []
    ;   romanized(System, Hangul, Latin), Class = thing, Flags = []
    ),
    atomic_list_concat(English, ' ', Latin),
    guessed_sense(Hangul, name, English, Class, Flags, Sense).

%!  guessed_sense(+Hangul, +Pos, +English, +Class, +Flags, -Sense) is det.

guessed_sense(Hangul, Pos, English, Class, Flags, sense(Pos, English, Class, Flags, origin(Hangul, guess, '', []))).

%!  romanized(+System, +Hangul, -Latin) is det.

romanized(System, Hangul, Latin) :-
    romanize(System, Hangul, Letters),
    capitalized(Letters, Latin).

personal_name(Hangul, '') :- !, personal_name(Hangul).
personal_name(Hangul, Hanja) :-
    atom_length(Hangul, Length), between(2, 4, Length),
    sub_atom(Hanja, 0, Size, Left, Surname), between(1, 2, Size), between(1, 2, Left),
    surname_hanja(Surname),
    !.

%!  personal_name(+Hangul) is semidet.

personal_name(Hangul) :-
    atom_length(Hangul, Length),
    (   Length =:= 2
    ->  sub_atom(Hangul, 0, 1, _, Surname), common_surname(Surname)
    ;   Length =:= 3
    ->  (   sub_atom(Hangul, 0, 1, _, Surname), common_surname(Surname)
        ;   sub_atom(Hangul, 0, 2, _, Surname), surname(Surname)
        )
    ;   Length =:= 4, sub_atom(Hangul, 0, 2, _, Surname), surname(Surname)
    ),
    !.

% Without Hanja, 김덕산 is a person before it is a mountain.
named_by_suffix(Hangul, Hanja, System, Latin, Class, Flags) :-
    sub_atom(Hangul, Left, Size, 0, Suffix),
    Left >= 2, Size > 0,
    senses(Suffix, Senses),
    member(sense(suffix, Template, Class, Flags, origin(_, _, Listed, _)), Senses),
    memberchk(name, Flags),
    (   Hanja == ''
    ->  \+ memberchk(rare, Flags),
        \+ ( Left + Size =:= 3, \+ memberchk(Suffix, [면, 읍, 군]), sub_atom(Hangul, 0, 1, _, Surname), common_surname(Surname) )
    ;   sub_atom(Hanja, _, _, 0, Listed)
    ),
    !,
    sub_atom(Hangul, 0, Left, _, Base),
    atomic_list_concat(Template, ' ', Pattern),
    (   atomic_list_concat([Before, After], $$, Pattern)
    ->  romanized(System, Hangul, Name)
    ;   atomic_list_concat([Before, After], $, Pattern),
        romanized(System, Base, Name)
    ),
    atomic_list_concat([Before, Name, After], Latin).
