:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/korean/morphology').
:- use_module('../../prolog/korean/morphology/compounds').
:- use_module('../../prolog/korean/morphology/conjugation').

:- begin_tests(morphology).

%   case(Kind, Sentence, Run): the analysis of Sentence holds Run, in which a morpheme is Form or Form/Tag.

case(regular, "아이가 밥을 먹었다.", "먹/VV 었/EP 다/EF").
case(ㄷ, "우리는 숲길을 오래 걸었다.", "걷/VV 었 다").
case(ㄷ, "뒤늦게 잘못을 깨달으면 고쳐야 한다.", "깨닫/VV 으면").
case(ㅂ, "이웃이 농사를 도왔다.", "돕/VV 었 다").
case(ㅂ, "추운 겨울이 지났다.", "춥/VA 은/ETM").
case(ㅅ, "목수가 집을 지어서 팔았다.", "짓/VV 어서").
case(ㅎ, "파란 하늘이 보인다.", "파랗/VA 은/ETM").
case(ㅎ, "그의 얼굴이 하얬다.", "하얗/VA 었 다").
case(르, "학생들이 노래를 불렀다.", "부르/VV 었 다").
case(러, "군대가 강가에 이르렀다.", "이르/VV 었 다").
case(우, "우물에서 물을 펐다.", "푸/VV 었 다").
case(으, "요즘 너무 바빠서 못 간다.", "바쁘/VA 어서").
case(으, "누나가 편지를 썼다.", "쓰/VV 었 다").
case(ㄹ, "그릇을 만드는 사람이 왔다.", "만들/VV 는/ETM").
case(ㄹ, "저는 그 사람을 압니다.", "알/VV ㅂ니다").
case(여, "밤새 공부하였다.", "공부하/VV 었 다").
case(여, "밤새 공부했다.", "공부하/VV 었 다").

case(contraction, "어제 영화를 봤다.", "보/VV 었 다").
case(contraction, "형이 책을 줬다.", "주/VV 었 다").
case(contraction, "동생이 의사가 됐다.", "이/JKC 되/VV 었 다").
case(contraction, "가방을 여기에 놔라.", "놓/VV 어라").
case(contraction, "난 커피가 좋아.", "나/NP 은/JX").
case(contraction, "그건 제 우산이에요.", "그것/NP 은/JX 저/NP 의/JKG").
case(contraction, "너한텐 말 안 해.", "한테/JKB 은/JX").
case(contraction, "시골엔 병원이 적다.", "에/JKB 은/JX").
case(contraction, "이제 집에 가야겠다.", "가/VV 어야/EC 하/VX 겠/EP 다").
case(contraction, "멋스런 옷을 샀다.", "스럽/XSA 은/ETM").
case(contraction, "동생이 벌써 갔대.", "가/VV 었 대/EF").

case(copula, "그는 학생이다.", "학생 이/VCP 다/EF").
case(copula, "여기가 우리 학교다.", "학교 이/VCP 다/EF").
case(copula, "그는 의사였다.", "의사 이/VCP 었 다").
case(copula, "제 친구예요.", "친구 이/VCP").
case(copula, "그곳은 작은 마을이였다.", "마을 이/VCP 었 다").
case(copula, "그분은 훌륭한 학자셨다.", "학자 이/VCP 으시 었 다").
case(copula, "이것은 금이 아니다.", "이/JKC 아니/VCN 다").

case(particles, "서울에서만은 비가 왔다.", "에서/JKB 만/JX 은/JX").
case(particles, "친구들에게까지도 숨겼다.", "들/XSN 에게/JKB 까지/JX 도/JX").
case(particles, "외국으로부터의 도움이 끊겼다.", "으로부터/JKB 의/JKG").
case(particles, "사과와 배를 샀다.", "과/JC").
case(particles, "동생과 함께 놀았다.", "과/JKB").
case(particles, "『난중일기』 를 읽었다.", "을/JKO 읽").

case(level, "선생님께서 오셨습니다.", "께서/JKS 오/VV 으시/EP 었/EP 습니다/EF").
case(level, "어디에 가십니까?", "가/VV 으시/EP ㅂ니까/EF").
case(level, "여기 앉으세요.", "앉/VV 으세요/EF").
case(level, "밥을 먹어요.", "먹/VV 어요/EF").
case(level, "나는 모르오.", "모르/VV 으오/EF").
case(level, "자네도 앉게.", "앉/VV 게/EF").
case(level, "같이 갑시다.", "가/VV 읍시다/EF").
case(level, "숙제는 끝냈냐?", "끝내/VV 었 냐/EF").
case(level, "문을 닫아라.", "닫/VV 어라/EF").

case(annals, "왜적이 물러가매 백성이 기뻐하였다.", "물러가/VV 으매/EC").
case(annals, "임금이 그리 하매 모두 따랐다.", "으매/EC").
case(annals, "신하가 아뢰니, 임금이 웃었다.", "아뢰/VV 으니/EC").
case(annals, "부디 죄를 용서하옵소서.", "용서하/VV 으옵소서/EF").
case(annals, "곡식이 없사오니 창고를 여소서.", "없 사오니/EC 창고 을 열/VV 으소서/EF").
case(annals, "사신이 말을 바치거늘 받지 않았다.", "바치/VV 거늘/EC").
case(annals, "길이 머옵고 날이 춥사옵니다.", "멀/VA 으옵고/EC").

case(spacing, "나도 갈수 있다.", "가/VV 을/ETM 수/NNB").
case(spacing, "그런 말은 하지마.", "지/EC 말/VX").
case(spacing, "대한 제국이 세워졌다.", "대한/NNP 제국").
case(spacing, "다시는 오지 않겠다\"라고 말했다.", "\"/SD 이라고/JKQ").

case(name, "박말동이 고을을 떠났다.", "박말동/NF 이/JKS").
case(name, "최해둔에게 쌀을 주었다.", "최해둔/NF 에게").
case(name, "판서(判書) 이돈(李墩)을 불렀다.", "이돈 李墩/SG 을/JKO").
case(name, "경찰은 이 씨를 만났다.", "이/NNP 씨").
case(name, "브렌트비크가 골을 넣었다.", "브렌트비크/NF 이/JKS").

case(homograph, "좋은 노래를 들었다.", "듣/VV").
case(homograph, "이상한 느낌이 들었다.", "들/VV").
case(homograph, "그 일에 목숨을 걸었다.", "걸/VV").
case(homograph, "쌀을 사는 사람이 많다.", "사/VV 는").
case(homograph, "섬에 사는 사람이 많다.", "살/VV 는").

test(analysis, [forall(case(_, Sentence, Run)), Found == Run]) :-
    morphemes(Sentence, [], Morphemes),
    atomic_list_concat(Wanted, ' ', Run),
    (   append(_, Rest, Morphemes), append(Own, _, Rest), maplist(written, Own, Wanted)
    ->  Found = Run
    ;   Found = Morphemes
    ).

written(m(Form, _, _, _, _), Form).
written(m(Form, Tag, _, _, _), Written) :- atomic_list_concat([Form, Tag], /, Written).

test(any_text, forall(member(Text, ["", " ", "\"", "뷁", "((가", "(漢)", "가나(一二三)"]))) :-
    morphemes(Text, [], _).

inflection(긷, ㄷ, [었, 다], 길었다).
inflection(곱, ㅂ, [어], 고와).
inflection(괴롭, ㅂ, [어], 괴로워).
inflection(낫, ㅅ, [으면], 나으면).
inflection(그렇, ㅎ, [어도], 그래도).
inflection(흐르, 르, [어], 흘러).
inflection(푸르, 러, [어], 푸르러).
inflection(푸, 우, [어서], 퍼서).
inflection(따르, reg, [어], 따라).
inflection(놀, reg, [으시, 었, ㅂ니다/습니다], 노셨습니다).
inflection(놓, reg, [어], 놓아).
inflection(어쩌, reg, [어서], 어째서).

test(generation, [forall(inflection(Stem, Class, Endings, Word)), First == Word]) :-
    once(conjugate(Stem, Class, Endings, First)).

cut(알려지/'VV', [알리/'VV', 어/'EC', 지/'VX']).
cut(사망하/'VV', [사망하/'VV']).
cut(가지/'VV', [가지/'VV']).
cut(이날/'NNG', [이/'MM', 날/'NNG']).
cut('3.5'/'SN', ['3'/'SN', '.'/'SP', '5'/'SN']).

test(treebank_parts, [forall(cut(Form/Tag, Expected)), Parts == Expected]) :-
    treebank_parts(m(Form, Tag, -, 0, 0), Parts).

:- end_tests(morphology).
