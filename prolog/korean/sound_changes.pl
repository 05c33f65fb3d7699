:- module(sound_changes,
          [ junction/5                  % +Final, +Initial, +Vowel, -Coda, -Onset
          ]).
:- encoding(utf8).

/** <module> How consonants change where two syllables meet

Only the changes that spelling alone decides. Tensing and the inserted ㄴ of compounds (알약) depend on the word.
Letters are compatibility jamo, and '' is a missing final consonant.
*/

%!  junction(+Final, +Initial, +Vowel, -Coda, -Onset) is det.
%
%   Final before the syllable Initial+Vowel sounds as Coda, and Initial as Onset. At the end of a word, Initial and
%   Vowel are ''. A consonant that is carried over to a vowel becomes the Onset.

junction(Final, Initial, Vowel, Coda, Onset) :-
    (   change(Final, Initial, Vowel, Coda0, Onset0)
    ->  true
    ;   unreleased(Final, Stop),
        assimilation(Stop, Initial, Coda0, Onset0)
    ),
    Coda = Coda0,
    Onset = Onset0.

change('', Initial, _, '', Initial).
change('ㅇ', 'ㅇ', _, 'ㅇ', 'ㅇ').
change(Final, Initial, Vowel, Coda, Onset) :-           % 좋고, 놓는, 많아
    with_h(Final, Rest),
    (   aspirated(Initial, Onset)
    ->  Coda = Rest
    ;   Initial == 'ㅅ'
    ->  Coda = Rest, Onset = Initial
    ;   ( Initial == 'ㅇ' ; Rest \== '' )
    ->  junction(Rest, Initial, Vowel, Coda, Onset)
    ).
change(Final, 'ㅇ', Vowel, Coda, Onset) :-              % 백암, 읽어, 같이
    parts(Final, Coda, Last),
    (   Vowel == 'ㅣ', palatal(Last, Onset)
    ->  true
    ;   Onset = Last
    ).
change(Final, 'ㅎ', Vowel, Coda, 'ㅊ') :-               % 굳히다; nouns keep the ㅎ after other stops (묵호)
    memberchk(Vowel, ['ㅣ', 'ㅕ']),
    parts(Final, Coda, Last),
    ( Last == 'ㅈ' ; Last == 'ㄷ', Vowel == 'ㅣ' ).
change('ㄺ', Initial, _, 'ㄹ', Onset) :-                % 맑게, 밝히다
    memberchk(Initial-Onset, ['ㄱ'-'ㄱ', 'ㅎ'-'ㅋ']).
change('ㄼ', 'ㅎ', _, 'ㄹ', 'ㅍ').                      % 넓히다

assimilation(Stop, 'ㄹ', Coda, Onset) :-
    Stop \== '',
    !,
    (   memberchk(Stop, ['ㄴ', 'ㄹ'])                   % 신라
    ->  Coda = 'ㄹ', Onset = 'ㄹ'
    ;   assimilation(Stop, 'ㄴ', Coda, Onset)           % 종로, 왕십리
    ).
assimilation('ㄹ', 'ㄴ', 'ㄹ', 'ㄹ') :- !.              % 별내
assimilation(Stop, Initial, Nasal, Initial) :-          % 백마
    memberchk(Initial, ['ㄴ', 'ㅁ']),
    nasal(Stop, Nasal),
    !.
assimilation(Stop, Initial, Stop, Initial).

% Only seven consonants can close a syllable.
unreleased(Final, Stop) :-
    (   closes_as(Final, Stop0)
    ->  Stop = Stop0
    ;   Stop = Final
    ).

closes_as('ㄲ', 'ㄱ'). closes_as('ㅋ', 'ㄱ'). closes_as('ㄳ', 'ㄱ'). closes_as('ㄺ', 'ㄱ').
closes_as('ㄵ', 'ㄴ'). closes_as('ㄶ', 'ㄴ'). closes_as('ㄻ', 'ㅁ').
closes_as('ㅅ', 'ㄷ'). closes_as('ㅆ', 'ㄷ'). closes_as('ㅈ', 'ㄷ'). closes_as('ㅊ', 'ㄷ').
closes_as('ㅌ', 'ㄷ'). closes_as('ㅎ', 'ㄷ').
closes_as('ㄼ', 'ㄹ'). closes_as('ㄽ', 'ㄹ'). closes_as('ㄾ', 'ㄹ'). closes_as('ㅀ', 'ㄹ').
closes_as('ㅍ', 'ㅂ'). closes_as('ㅄ', 'ㅂ'). closes_as('ㄿ', 'ㅂ').

parts(Final, First, Last) :-
    (   cluster(Final, First0, Last0)
    ->  First = First0, Last = Last0
    ;   First = '', Last = Final
    ).

cluster('ㄳ', 'ㄱ', 'ㅅ'). cluster('ㄵ', 'ㄴ', 'ㅈ'). cluster('ㄺ', 'ㄹ', 'ㄱ').
cluster('ㄻ', 'ㄹ', 'ㅁ'). cluster('ㄼ', 'ㄹ', 'ㅂ'). cluster('ㄽ', 'ㄹ', 'ㅅ').
cluster('ㄾ', 'ㄹ', 'ㅌ'). cluster('ㄿ', 'ㄹ', 'ㅍ'). cluster('ㅄ', 'ㅂ', 'ㅅ').

with_h('ㅎ', ''). with_h('ㄶ', 'ㄴ'). with_h('ㅀ', 'ㄹ').

aspirated('ㄱ', 'ㅋ'). aspirated('ㄷ', 'ㅌ'). aspirated('ㅈ', 'ㅊ').

palatal('ㄷ', 'ㅈ'). palatal('ㅌ', 'ㅊ').

nasal('ㄱ', 'ㅇ'). nasal('ㄷ', 'ㄴ'). nasal('ㅂ', 'ㅁ').
