:- module(surnames,
          [ surname_hanja/1,            % +Hanja
            surname/1,                  % ?Hangul
            common_surname/1,           % ?Hangul
            ambiguous_surname/1         % ?Hangul
          ]).
:- encoding(utf8).

/** <module> Korean surnames, present and historical
*/

%!  surname(+Hangul) is semidet.
%!  surname(-Hangul) is multi.

surname(Hangul) :-
    nonvar(Hangul),
    !,
    once(( common_surname(Hangul) ; rare(Hangul) )).
surname(Hangul) :-
    ( common_surname(Hangul) ; rare(Hangul) ).

%!  common_surname(?Hangul) is nondet.
%
%   The surnames of about nine Koreans in ten, the commonest first.

common_surname('김'). common_surname('이'). common_surname('박'). common_surname('최'). common_surname('정').
common_surname('강'). common_surname('조'). common_surname('윤'). common_surname('장'). common_surname('임').
common_surname('한'). common_surname('오'). common_surname('서'). common_surname('신'). common_surname('권').
common_surname('황'). common_surname('안'). common_surname('송'). common_surname('전'). common_surname('홍').
common_surname('유'). common_surname('류'). common_surname('고'). common_surname('문'). common_surname('양').
common_surname('손'). common_surname('배'). common_surname('백'). common_surname('허'). common_surname('남').
common_surname('심'). common_surname('노'). common_surname('하'). common_surname('곽'). common_surname('성').
common_surname('차'). common_surname('주'). common_surname('우'). common_surname('구'). common_surname('민').
common_surname('나'). common_surname('진'). common_surname('지'). common_surname('엄'). common_surname('채').
common_surname('원').

%!  ambiguous_surname(?Hangul) is nondet.
%
%   Two syllables that more often are a surname and the start of a given name.

ambiguous_surname('강전'). ambiguous_surname('동방'). ambiguous_surname('무본'). ambiguous_surname('서문').
ambiguous_surname('소봉'). ambiguous_surname('어금'). ambiguous_surname('장곡'). ambiguous_surname('황목').

rare('가'). rare('간'). rare('갈'). rare('감'). rare('견'). rare('경'). rare('계'). rare('공'). rare('국').
rare('궁'). rare('궉'). rare('근'). rare('금'). rare('기'). rare('길'). rare('낭'). rare('내'). rare('뇌').
rare('단'). rare('담'). rare('당'). rare('대'). rare('도'). rare('독'). rare('돈'). rare('동'). rare('두').
rare('라'). rare('로'). rare('리'). rare('림'). rare('마'). rare('만'). rare('매'). rare('맹'). rare('명').
rare('모'). rare('목'). rare('묵'). rare('미'). rare('반'). rare('방'). rare('범'). rare('변'). rare('복').
rare('봉'). rare('부'). rare('비'). rare('빈'). rare('빙'). rare('사'). rare('삼'). rare('상'). rare('석').
rare('선'). rare('설'). rare('섭'). rare('소'). rare('수'). rare('순'). rare('승'). rare('시'). rare('아').
rare('애'). rare('야'). rare('어'). rare('여'). rare('연'). rare('염'). rare('엽'). rare('영'). rare('예').
rare('옥'). rare('온'). rare('옹'). rare('왕'). rare('요'). rare('용'). rare('운'). rare('위'). rare('육').
rare('은'). rare('음'). rare('인'). rare('자'). rare('점'). rare('제'). rare('종'). rare('좌'). rare('창').
rare('천'). rare('초'). rare('추'). rare('탁'). rare('탄'). rare('태'). rare('판'). rare('팽'). rare('편').
rare('평'). rare('포'). rare('표'). rare('풍'). rare('피'). rare('필'). rare('학'). rare('함'). rare('해').
rare('현'). rare('형'). rare('호'). rare('화'). rare('환'). rare('후').

rare('강전'). rare('귀실'). rare('남궁'). rare('독고'). rare('동방'). rare('망절'). rare('명림').
rare('무본'). rare('부여'). rare('사공'). rare('사마'). rare('사택'). rare('서문'). rare('선우').
rare('소봉'). rare('어금'). rare('을지'). rare('장곡'). rare('제갈'). rare('황목'). rare('황보').
rare('흑치').

%!  surname_hanja(+Hanja) is semidet.

surname_hanja(Hanja) :- memberchk(Hanja, [南宮, 皇甫, 諸葛, 司空, 鮮于, 西門, 獨孤, 東方, 乙支]), !.
surname_hanja(Hanja) :-
    atom_length(Hanja, 1),
    (   sub_atom('金李朴崔鄭姜趙尹張林韓吳徐申權黃安宋柳洪全高文孫梁裵裴曺曹白許劉南沈盧河丁成車具郭禹朱任田羅辛閔兪池陳嚴元蔡千', _, 1, _, Hanja)
    ;   sub_atom('方楊孔玄康咸卞廉呂秋都蘇石宣薛馬吉周延表魏明奇潘王琴玉陸印孟諸卓秦蔣牟魚殷龍芮慶奉史夫卜太睦桂皮陰邊偰辛愼庾余葉', _, 1, _, Hanja)
    ),
    !.
