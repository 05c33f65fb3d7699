:- module(foreign_syllables,
          [ has_foreign_syllable/1      % +Hangul
          ]).
:- encoding(utf8).
:- use_module(hangul, [syllable_jamo/2]).
:- use_module(sound_changes).

/** <module> Syllables that mark a borrowed word
*/

%!  has_foreign_syllable(+Hangul) is semidet.
%
%   Hangul has a syllable that Sino-Korean words lack and native names avoid.

has_foreign_syllable(Hangul) :-
    sub_atom(Hangul, _, 1, _, Syllable),
    foreign_syllable(Syllable),
    !.

foreign_syllable(Syllable) :-
    char_code(Syllable, Code),
    syllable_jamo(Code, Letters),
    foreign_shape(Letters),
    \+ among('쾌큰터게제세궤췌훼극근글금급긍늑늘늠능득든들등뜰륵름릉슬습승은을음읍응즉즐즙증측층특흑흔흘흠흡흥쁨', Syllable).
foreign_syllable(Syllable) :-
    among('너넌널뉴닉닌닐닝댄댈더던덤디딕딘딜딩랙랜랠램랩랫러럭런럴럼럽럿롤롬롭롯롱룩룬룰룸릭릴릿링맨맬머먼멀뮌뮐뮤믹밋밍', Syllable).
foreign_syllable(Syllable) :-
    among('밴밸뱅버뷔뷰빅빌샌샐샘쉬쉰앤앨윅윈윌윙잭잰챈탤탬톤톨톰톱툰툴팜팬팰팻퍼펀펄폰폴폼푸풀퓨핀핑핸핼햄홉힉힌힐힝', Syllable).

among(Syllables, Syllable) :-
    sub_atom(Syllables, _, 1, _, Syllable),
    !.

foreign_shape(s('ㅋ', _, _)).                           % 카, 코, 킨
foreign_shape(s(_, 'ㅡ', _)).                           % 스, 트, 슨
foreign_shape(s(_, 'ㅔ', _)).                           % 에, 테, 젠
foreign_shape(s(_, 'ㅞ', _)).                           % 웨, 웰
foreign_shape(s('ㅌ', Vowel, _)) :-                     % 티, 턴, 튜
    memberchk(Vowel, ['ㅣ', 'ㅓ', 'ㅠ', 'ㅟ']).
foreign_shape(s(Initial, Vowel, _)) :-                  % 샤, 쇼, 듀
    memberchk(Initial, ['ㅅ', 'ㅈ', 'ㅊ', 'ㄷ']),
    memberchk(Vowel, ['ㅑ', 'ㅕ', 'ㅛ', 'ㅠ', 'ㅖ']).
