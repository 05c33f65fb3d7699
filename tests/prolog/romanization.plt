:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/korean/romanization').

:- begin_tests(romanization).

word('백마', baengma, paengma).
word('신라', silla, silla).
word('왕십리', wangsimni, wangsimni).
word('같이', gachi, 'kach\'i').
word('해돋이', haedoji, haedoji).
word('굳히다', guchida, 'kuch\'ida').
word('독립문', dongnimmun, tongnimmun).
word('종로', jongno, chongno).
word('별내', byeollae, pyŏllae).
word('백암', baegam, paegam).
word('묵호', mukho, mukho).
word('좋고', joko, 'chok\'o').
word('많아', mana, mana).
word('읽어', ilgeo, ilgŏ).
word('닭', dak, tak).
word('한글', hangeul, 'han\'gŭl').
word('발해', balhae, parhae).
word('을지', eulji, ŭlchi).
word('불국사', bulguksa, pulguksa).
word('평양', pyeongyang, 'p\'yŏngyang').
word('벚꽃', beotkkot, pŏtkkot).
word('쉬다', swida, shwida).
word('광희문', gwanghuimun, kwanghŭimun).
word('차에', chae, 'ch\'aë').
word('퀅뎁', kwokdep, 'k\'wŏktep').
word('제2공화국 A', 'je2gonghwaguk A', 'che2konghwaguk A').
word('', '', '').

test(rr, [forall(word(Hangul, Expected, _)), Latin == Expected]) :-
    romanize(rr, Hangul, Latin).
test(mr, [forall(word(Hangul, _, Expected)), Latin == Expected]) :-
    romanize(mr, Hangul, Latin).

person('김부식', 'Kim Busik', 'Kim Pusik').
person('이순신', 'Yi Sunsin', 'Yi Sunsin').
person('박말동', 'Bak Maldong', 'Pak Maltong').
person('최무선', 'Choe Museon', 'Ch\'oe Musŏn').
person('을지문덕', 'Eulji Mundeok', 'Ŭlchi Mundŏk').
person('남궁억', 'Namgung Eok', 'Namgung Ŏk').
person('서문수', 'Seo Munsu', 'Sŏ Munsu').
person('한복남', 'Han Boknam', 'Han Pongnam').
person('연 개소문', 'Yeon Gaesomun', 'Yŏn Kaesomun').
person('황보', 'Hwang Bo', 'Hwang Po').
person('김', 'Kim', 'Kim').

test(person, [forall(person(Hangul, RR, MR)), Names == RR-MR]) :-
    romanize_person(rr, Hangul, InRR),
    romanize_person(mr, Hangul, InMR),
    Names = InRR-InMR.

test(surname, forall(member(Name, ['김', '견', '제갈']))) :- surname(Name).
test(no_surname, fail) :- surname('뷁').
test(uncommon_surname, fail) :- common_surname('견').

respelt('조선', 'Joseon', 'Chosŏn').
respelt('조선왕조실록', 'Joseon\'s', 'Chosŏn\'s').
respelt('조선', 'JOSEON', 'CHOSŎN').
respelt('불국사', 'Bulguksa', 'Pulguksa').
respelt('불국사', 'Temple', 'Temple').
respelt('박지원', 'Bak', 'Pak').
respelt('박지원', 'Jiwon', 'Chiwŏn').
respelt('박정희', 'Park', 'Pak').
respelt('정약용', 'Yakyong', 'Yagyong').
respelt('김부식', 'Kim', 'Kim').
respelt('이이', 'Yi', 'Yi').
respelt('양반', yangban, yangban).
respelt('서원', seowons, sŏwŏns).
respelt('평양', 'Pyongyang', 'P\'yŏngyang').
respelt('경기도', 'Gyeonggi-do', 'Kyŏnggi-do').
respelt('반청', 'anti-Qing', 'anti-Qing').
respelt('친고려', 'pro-Goryeo', 'pro-Koryŏ').
respelt('금관가야', 'Gaya', 'Kaya').
respelt('파나마', 'Panama', 'Panama').
respelt('피아노', piano, piano).
respelt('광한루', 'Gwanghannu', 'Kwanghallu').
respelt('파리', 'Paris', 'Paris').
respelt('삼성', 'Samsung', 'Samsung').
respelt('오사카', 'Osaka', 'Osaka').
respelt('반입금지', ban, ban).

test(respell, [forall(respelt(Lemma, Word, Expected)), Respelt == Expected]) :-
    respell(mr, Lemma, Word, Respelt).
test(respell_rr, Respelt == 'Joseon') :-
    respell(rr, '조선', 'Joseon', Respelt).

:- end_tests(romanization).
