:- module(romanization,
          [ romanize_person/3           % +System, +Hangul, -Latin
          ]).
:- encoding(utf8).
:- reexport(latin_letters, [romanize/3]).
:- reexport(respelling, [respell/4]).
:- reexport(surnames, [surname/1, common_surname/1]).
:- use_module(surnames, [ambiguous_surname/1]).
:- use_module('../english/letter_case').

/** <module> Korean words and names in Latin letters

The one module to import for romanization. System is `rr` (Revised Romanization) or `mr` (McCune-Reischauer).
*/

%!  romanize_person(+System, +Hangul, -Latin) is det.
%
%   A surname and a given name as historians write them: Kim Busik, Ch'oe Musŏn. A space in Hangul overrides the
%   division that the table of surnames suggests.

romanize_person(System, Hangul, Latin) :-
    name_parts(Hangul, [Surname|Given]),
    surname_letters(System, Surname, Letters),
    capitalized(Letters, First),
    given_names(Given, System, Rest),
    atomic_list_concat([First|Rest], ' ', Latin).

name_parts(Hangul, Parts) :-
    atomic_list_concat(Parts0, ' ', Hangul),
    (   Parts0 = [_, _|_]
    ->  Parts = Parts0
    ;   sub_atom(Hangul, 0, 2, Left, Surname), Left > 0, two_syllable_surname(Surname, Left)
    ->  atom_concat(Surname, Given, Hangul), Parts = [Surname, Given]
    ;   sub_atom(Hangul, 0, 1, Left, Surname), Left > 0
    ->  atom_concat(Surname, Given, Hangul), Parts = [Surname, Given]
    ;   Parts = [Hangul]
    ).

% 남궁억 is Namgung Eok, but 서문수 is more likely Seo Munsu than Seomun Su.
two_syllable_surname(Surname, Left) :-
    surname(Surname),
    (   Left =:= 1
    ->  \+ ambiguous_surname(Surname)
    ;   true
    ).

surname_letters(_, '김', kim) :- !.
surname_letters(_, '이', yi) :- !.
surname_letters(System, Surname, Letters) :- romanize(System, Surname, Letters).

given_names([], _, []).
given_names([Name|Names], System, [Latin|Rest]) :-
    given_name(System, Name, Letters),
    capitalized(Letters, Latin),
    given_names(Names, System, Rest).

% The Revised Romanization shows no sound change inside a given name (한복남 Han Boknam).
given_name(mr, Name, Letters) :-
    romanize(mr, Name, Letters).
given_name(rr, Name, Letters) :-
    atom_chars(Name, Syllables),
    each_alone(Syllables, Parts),
    atomic_list_concat(Parts, Letters0),
    atomic_list_concat(Around, lr, Letters0),
    atomic_list_concat(Around, ll, Letters).

each_alone([], []).
each_alone([Syllable|Syllables], [Part|Parts]) :-
    romanize(rr, Syllable, Part),
    each_alone(Syllables, Parts).
