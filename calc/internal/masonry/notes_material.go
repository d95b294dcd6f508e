package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// materialNotes bear on clauses 7 and 10.2.
var materialNotes = []*work.Note{
	noteTable4, noteTable6, noteTable9, noteWetTimber, noteVibratedPanel, noteLargeBlocks, noteSilicateGrade,
	noteUnlisted, noteJointStrength, noteTable10, noteGroup, noteRubbleConcrete, noteShortWall,
	noteLightMortar, noteLowCourses, noteRubbleAge, noteBlockCreep, noteAdobeGroup, noteBlockGroup, noteDesignMortar, notePilasterSpan,
}

var (
	noteTable4 = &work.Note{ID: "table-4", Kind: work.Misprint, Text: lang.T(
		"Bảng 4 in 5,80 MPa cho gạch đá mác 300 với vữa 20 MPa. Ở đây dùng 5,30 MPa, theo phụ lục 5 giáo trình Kết cấu gạch đá và gạch đá cốt thép (Lý Trần Cường, Đinh Chính Đạo).",
		"Table 4 prints 5.80 MPa for grade 300 in 20 MPa mortar. 5.30 MPa is used, as in annex 5 of the masonry textbook by Lý Trần Cường and Đinh Chính Đạo.")}
	noteTable6 = &work.Note{ID: "table-6", Kind: work.SingleSource, Text: lang.T(
		"Hàng mác 7, mục 1 của Bảng 6 in 0,35; 0,20; 0,10 MPa, trái với thứ tự của các ô bên cạnh. Ở đây dùng 0,25; 0,20; 0,18 MPa, nhớ lại từ tiêu chuẩn gốc SNiP II-22-81 và chưa đối chiếu được với văn bản nào.",
		"Item 1 of Table 6 prints 0.35, 0.20 and 0.10 MPa for grade 7, out of order with the cells around them. 0.25, 0.20 and 0.18 MPa are used. They are recalled from the parent code, SNiP II-22-81, and no text was found to confirm them.")}
	noteTable9 = &work.Note{ID: "table-9", Kind: work.Misprint, Text: lang.T(
		"Mục A.1 của Bảng 9 in 0,050 MPa cho vữa 0,2 MPa. Ở đây dùng 0,005 MPa, theo phụ lục 3 giáo trình của Lý Trần Cường và Đinh Chính Đạo.",
		"Item A.1 of Table 9 prints 0.050 MPa for 0.2 MPa mortar. 0.005 MPa is used, as in annex 3 of the textbook by Lý Trần Cường and Đinh Chính Đạo.")}
	noteWetTimber = &work.Note{ID: "table-16", Kind: work.SingleSource, Text: lang.T(
		"Bảng 16 in 0,60 cho gỗ cả khi khô lẫn khi ẩm, trong khi mọi mục khác đều giảm khi ẩm. Ở đây giữ số in, nhưng có thể đó là lỗi in thiên về nguy hiểm.",
		"Table 16 prints 0.60 for timber both dry and wet, while every other item falls when wet. The printed value is kept, but it may be a misprint on the unsafe side.")}
	noteVibratedPanel = &work.Note{ID: "table-2", Kind: work.Reading, Text: lang.T(
		"Chú thích 3 của Bảng 2 nói về “chiều dày” tấm, nhưng có thể ý là chiều rộng. Ở đây áp dụng cho cạnh nhỏ nhất, và dùng hệ số 0,8 cho cả khoảng 33 đến 40 cm.",
		"Note 3 of Table 2 speaks of a panel's “thickness” but may mean its width. It is applied to the least side, and the factor 0.8 is also used between 33 and 40 cm.")}
	noteLargeBlocks = &work.Note{ID: "hollow-blocks", Kind: work.Reading, Text: lang.T(
		"Điều 7.1.5 không ghi chữ “rỗng”. Ở đây chỉ áp dụng cho blốc lớn có lỗ rỗng; blốc đặc lấy thẳng theo Bảng 3.",
		"Clause 7.1.5 omits the word “hollow”. It is applied to large blocks with voids only; solid blocks take Table 3 as it stands.")}
	noteSilicateGrade = &work.Note{ID: "silicate-grade", Kind: work.Reading, Text: lang.T(
		"“Mác lớn hơn 30” ở 7.1.4 có thể là 30 MPa (mác 300). Ở đây hiểu đúng như in, thiên về an toàn.",
		"“Grade above 30” in 7.1.4 may mean 30 MPa (grade 300). It is taken as printed, which is on the safe side.")}
	noteUnlisted = &work.Note{ID: "unlisted-unit", Kind: work.Reading, Text: lang.T(
		"Tiêu chuẩn không nêu tên loại viên xây này ở đây, nên lấy theo mục bất lợi hơn trong các mục gần nhất.",
		"The standard does not name this kind of unit here, so it takes the less favourable of the nearest items.")}
	noteJointStrength = &work.Note{ID: "joint-strength", Kind: work.Reading, Text: lang.T(
		"Bảng 9 lập cho gạch đá đặc với vữa xi măng vôi hoặc vữa vôi. Ở đây dùng cả cho viên xây rỗng và vữa nhẹ; vữa nhẹ và vữa xi măng có phụ gia hóa dẻo được coi là không có vôi hay đất sét, nên nhân 0,75.",
		"Table 9 is for solid units in cement-lime or lime mortar. It is also used for hollow units and light mortar; light and plasticised mortars count as having no lime or clay, so they take 0.75.")}
	noteTable10 = &work.Note{ID: "table-10", Kind: work.Reading, Text: lang.T(
		"Bảng 10 không có cột cho mác này, nên lấy cột mác thấp hơn gần nhất.",
		"Table 10 has no column for this grade, so the next lower one is used.")}
	noteGroup = &work.Note{ID: "table-25", Kind: work.Reading, Text: lang.T(
		"Bảng 25 xếp gạch đá mác 7 đến 15 vào cả nhóm III và nhóm IV. Ở đây lấy nhóm III, theo bảng 6.4 giáo trình của Lý Trần Cường và Đinh Chính Đạo.",
		"Table 25 puts grades 7 to 15 in both group III and group IV. Group III is used, as in table 6.4 of the textbook by Lý Trần Cường and Đinh Chính Đạo.")}
	noteRubbleConcrete = &work.Note{ID: "table-27", Kind: work.Reading, Text: lang.T(
		"Bê tông đá hộc không có vữa, nên hàng của Bảng 27 được chọn theo mác bê tông.",
		"Rubble concrete has no mortar, so its concrete grade chooses the row of Table 27.")}
	noteShortWall = &work.Note{ID: "short-wall", Kind: work.Reading, Text: lang.T(
		"Với tường được giữ ở cả hai đầu, các điều kiện của 10.2.4 thay cho giới hạn H/h. Khi H > l, ở đây đòi hỏi cả l ≤ kβh lẫn l/h ≤ 1,2β của chú thích ở 10.2.2.",
		"For a wall held at both ends, the conditions of 10.2.4 replace the limit on H/h. When H > l, both l ≤ kβh and the l/h ≤ 1.2β of the note to 10.2.2 are required.")}
	noteLightMortar = &work.Note{ID: "light-mortar", Kind: work.Reading, Text: lang.T(
		"Bảng 1 lập cho vữa nặng, và chú thích của bảng chỉ cho hệ số 0,85 với vữa nhẹ từ 0,4 đến 5 MPa. Ở đây dùng hệ số đó cho vữa nhẹ mọi mác.",
		"Table 1 is for heavy mortar, and its note gives the factor 0.85 only for light mortar of 0.4 to 5 MPa. The factor is used for light mortar of every grade.")}
	noteLowCourses = &work.Note{ID: "table-1", Kind: work.Reading, Text: lang.T(
		"Tên Bảng 1 chỉ nêu gạch, nhưng cột đầu ghi “gạch hoặc đá”. Ở đây dùng cả cho gạch bê tông và đá có hàng xây cao đến 150 mm.",
		"The title of Table 1 names only bricks, but its first column says “brick or stone”. It is also used for concrete units and stone in courses up to 150 mm.")}
	noteRubbleAge = &work.Note{ID: "table-7", Kind: work.Reading, Text: lang.T(
		"Chú thích 1 của Bảng 7 áp dụng từ vữa “mác 4”. Ở đây hiểu là mác cũ, tức 0,4 MPa, thiên về an toàn.",
		"Note 1 of Table 7 applies from mortar “grade 4”. It is read as the old grade, 0.4 MPa, which is on the safe side.")}
	noteBlockCreep = &work.Note{ID: "block-creep", Kind: work.Reading, Text: lang.T(
		"Hệ số 2,8 của 7.2.4 có thể dành cho mọi khối lớn, hoặc chỉ cho khối lớn bằng bê tông nặng. Ở đây blốc bê tông khác giữ hệ số lớn hơn của vật liệu đó; blốc đá, không có giá trị nào khác, lấy 2,8.",
		"The factor 2.8 of 7.2.4 may be meant for all large blocks, or only for those of heavy concrete. Blocks of other concretes keep their material's higher factor; stone blocks, which have no other value, take 2.8.")}
	noteAdobeGroup = &work.Note{ID: "adobe-group", Kind: work.Reading, Text: lang.T(
		"Bảng 25 chỉ nêu gạch mộc xây bằng vữa vôi hoặc vữa đất sét. Ở đây các loại vữa khác được xếp như vữa vôi.",
		"Table 25 lists adobe only in lime or clay mortar. Other mortars are grouped with lime.")}
	noteBlockGroup = &work.Note{ID: "block-group", Kind: work.Reading, Text: lang.T(
		"Mục 5 của Bảng 25 chỉ xếp nhóm cho blốc lớn với vữa từ 2,5 MPa. Ở đây áp dụng giới hạn đó cho mọi hàng xây cao từ 500 mm, thiên về an toàn.",
		"Item 5 of Table 25 groups large blocks only in mortar of 2.5 MPa or more. That limit is applied to all courses of 500 mm or more, which is on the safe side.")}
	noteDesignMortar = &work.Note{ID: "design-mortar", Kind: work.Reading, Text: lang.T(
		"Bảng 25 và 27 lập theo mác vữa, không theo cường độ của vữa chưa đóng rắn. Ở đây dùng mác thiết kế, nên nhóm khối xây và tỉ số cho phép là của khối xây đã đóng rắn.",
		"Tables 25 and 27 go by the mortar's grade, not by its strength before it hardens. The design grade is used, so the group and the permitted ratio are those of the hardened masonry.")}
	notePilasterSpan = &work.Note{ID: "pilaster-span", Kind: work.Reading, Text: lang.T(
		"Bổ trụ không làm tường cứng hơn theo phương ngang, nên ở đây không dùng chiều dày quy ước để nới giới hạn chiều cao theo 10.2.4, thiên về an toàn.",
		"Pilasters do not stiffen a wall along its length, so the equivalent thickness is not used to relax the height limit under 10.2.4. This is on the safe side.")}
)
