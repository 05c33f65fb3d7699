:- module(foreign_names,
          [ looks_foreign/1,            % +Hangul
            foreign_spelling/2          % +Hangul, -Latin
          ]).
:- encoding(utf8).
:- use_module('../dprolog', [ext/1, memo/3]).
:- use_module('../english/letter_case').
:- use_module(foreign_syllables).
:- use_module(latin_letters).
:- use_module(sound_key).
:- use_module(sounded_out).
:- use_module(surnames).

/** <module> From a foreign name in Hangul back to its Latin spelling

Hangul keeps a name's consonants better than its vowels. The consonants fetch candidates from en_name/4; each then
costs points for its rarity and for every sound that differs, and the cheapest wins.
*/

%!  looks_foreign(+Hangul) is semidet.
%
%   Hangul, taken as a name, is not Korean: it has a syllable of loanwords, or a shape that Sino-Korean lacks.

looks_foreign(Hangul) :-
    (   has_foreign_syllable(Hangul)
    ->  true
    ;   foreign_shape(Hangul)
    ->  true
    ).

foreign_shape(Hangul) :-                                % the initial-sound law, which 류 and 리 may escape
    sub_atom(Hangul, 0, 1, Left, First),
    Left > 0,
    hangul_sounds(First, [r|_]),
    \+ ( Left =:= 2, surname(First), \+ open_syllables(Hangul) ),
    \+ memberchk(First, ['류', '량', '렴', '룡', '려', '련']).
foreign_shape(Hangul) :-
    atom_length(Hangul, Length),
    Length >= 3,
    foreign_ending(Ending),
    sub_atom(Hangul, _, _, 0, Ending),
    \+ ( Length =:= 3, sub_atom(Hangul, 0, 1, _, First), common_surname(First) ).
foreign_shape(Hangul) :-                                % 나가사와
    atom_length(Hangul, Length),
    Length >= 4,
    open_syllables(Hangul).

foreign_ending('아'). foreign_ending('니'). foreign_ending('노'). foreign_ending('토'). foreign_ending('타').
foreign_ending('라'). foreign_ending('나'). foreign_ending('오'). foreign_ending('다'). foreign_ending('마').

open_syllables(Hangul) :-
    romanized_syllables(rr, Hangul, Pieces),
    open_pieces(Pieces).

open_pieces([]).
open_pieces([piece(_, Vowel, '')|Pieces]) :-
    memberchk(Vowel, [a, i, o, u, ya, yo, wa]),
    open_pieces(Pieces).

%!  foreign_spelling(+Hangul, -Latin) is det.
%
%   Latin is the likeliest listed name that sounds like Hangul, or else Hangul sounded out. Words that are separated
%   by spaces are spelt one by one.

foreign_spelling(Hangul, Latin) :-
    atomic_list_concat(Words, ' ', Hangul),
    spellings(Words, Spellings),
    atomic_list_concat(Spellings, ' ', Latin).

spellings([], []).
spellings([Word|Words], [Spelling|Spellings]) :-
    memo(foreign_spelling, Word-Spelling, foreign_names:spelling(Word, Spelling)),
    spellings(Words, Spellings).

spelling(Word, Spelling) :-
    (   hangul_sounds(Word, Sounds), Sounds \== []
    ->  (   listed(Sounds, Name)
        ->  Spelling = Name
        ;   sounded_out(Sounds, Letters),
            capitalized(Letters, Spelling)
        )
    ;   romanize(rr, Word, Letters),
        capitalized(Letters, Spelling)
    ).

listed(Sounds, Name) :-
    sound_key(Sounds, Key, Units),
    findall(name(Rank, Spelling, Heard), ext(en_name(Key, Spelling, Rank, Heard)), Names0),
    msort(Names0, Names),
    length(Units, Length),
    % Past this cost a listed name is likelier to be someone else's. More consonants in common excuse more.
    Limit is 18 + 3 * Length,
    cheapest(Names, Units, Limit, none, found(Name)).

% The names come commonest first, so the search ends when rarity alone costs too much.
cheapest([name(Rank, Spelling, Heard)|Names], Units, Limit, Best0, Best) :-
    Rarity is 2 * log(Rank + 20),
    Rarity < Limit,
    !,
    atomic_list_concat(Slots, ' ', Heard),
    (   cost(Units, Slots, Limit, Rarity, Cost)
    ->  cheapest(Names, Units, Cost, found(Spelling), Best)
    ;   cheapest(Names, Units, Limit, Best0, Best)
    ).
cheapest(_, _, _, Best, Best).

cost([], [], _, Cost, Cost).
cost([Unit|Units], [Slot|Slots], Limit, Cost0, Cost) :-
    slot_cost(Unit, Slot, Points),
    Cost1 is Cost0 + Points,
    Cost1 < Limit,
    cost(Units, Slots, Limit, Cost1, Cost).

% A slot lists the ways in which one unit of the name may be heard: "mE/mi" in Hamilton.
slot_cost(Unit, Unit, 0) :- !.
slot_cost(Unit, Slot, Cost) :-
    atomic_list_concat(Ways, /, Slot),
    (   memberchk(Unit, Ways)
    ->  Cost = 0.5
    ;   atom_chars(Unit, Sounds),
        nearest(Ways, Sounds, 99, Cost)
    ).

nearest([], _, Cost, Cost).
nearest([Way|Ways], [Consonant|Vowels], Cost0, Cost) :-
    atom_chars(Way, [WayConsonant|WayVowels]),
    change_cost(Consonant, WayConsonant, ConsonantCost),
    vowels_cost(Vowels, WayVowels, VowelCost),
    Cost1 is min(Cost0, 0.5 + ConsonantCost + VowelCost),
    nearest(Ways, [Consonant|Vowels], Cost1, Cost).

change_cost(Same, Same, 0) :- !.
change_cost(One, Other, Cost) :-
    (   ( near(One, Other, Near) ; near(Other, One, Near) )
    ->  Cost = Near
    ;   Cost = 12
    ).

% A greedy alignment: runs of vowels are too short to need better.
vowels_cost([], Extra, Cost) :- !, extra_cost(Extra, Cost).
vowels_cost(Extra, [], Cost) :- !, extra_cost(Extra, Cost).
vowels_cost([Same|Vowels], [Same|Others], Cost) :- !, vowels_cost(Vowels, Others, Cost).
vowels_cost([Vowel|Vowels], [Other|Others], Cost) :-
    (   Vowels = [Other|_], Others \= [Other|_]
    ->  extra(Vowel, First), vowels_cost(Vowels, [Other|Others], Rest)
    ;   Others = [Vowel|_]
    ->  extra(Other, First), vowels_cost([Vowel|Vowels], Others, Rest)
    ;   change_cost(Vowel, Other, First), vowels_cost(Vowels, Others, Rest)
    ),
    Cost is First + Rest.

extra_cost([], 0).
extra_cost([Vowel|Vowels], Cost) :-
    extra(Vowel, First),
    extra_cost(Vowels, Rest),
    Cost is First + Rest.

extra(y, 4) :- !.
extra(u, 7) :- !.
extra(_, 10).

near(s, j, 5). near(j, c, 7). near(s, c, 8). near(l, r, 7). near(n, 'N', 4).
near(a, 'A', 4). near(e, 'A', 3). near(a, 'E', 4). near(o, 'E', 4). near(e, 'E', 7). near(u, 'E', 7).
near(e, i, 8). near(o, u, 8). near(a, o, 9). near(i, y, 2). near(u, w, 2). near(o, w, 4).
