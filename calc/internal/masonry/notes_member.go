package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// memberNotes bear on clauses 8.1 and 9.2.
var memberNotes = []*work.Note{
	noteTable19, noteLongTermLimit, noteAxial, noteEccentric, noteReversing, noteCubeRoot, noteCrack,
	noteAccidental, noteAccidentalReversal, notePatch, noteLostArea, noteStiffest, noteNarrowSide, noteBeamSpacing, noteOffsetPressure,
	noteStepped, noteThinFlange, noteEdgeLoad,
}

var (
	noteTable19 = &work.Note{ID: "table-19", Kind: work.Misprint, Text: lang.T(
		"Bảng 19 in η = 0,23 và 0,26 cho gạch silicát ở độ mảnh 24 và 26. Ở đây dùng 0,33 và 0,38, theo phụ lục 11 giáo trình của Lý Trần Cường và Đinh Chính Đạo.",
		"Table 19 prints η = 0.23 and 0.26 for silicate brick at slenderness 24 and 26. 0.33 and 0.38 are used, as in annex 11 of the textbook by Lý Trần Cường and Đinh Chính Đạo.")}
	noteLongTermLimit = &work.Note{ID: "md-limit", Kind: work.Misprint, Text: lang.T(
		"Điều 8.1.1.1 in md = 1 khi i nhỏ hơn 8,7 cm. Ở đây hiểu là i ≥ 8,7 cm, như ở 8.1.2.1.",
		"Clause 8.1.1.1 prints md = 1 for i below 8.7 cm. It is read as i ≥ 8.7 cm, as in 8.1.2.1.")}
	noteAxial = &work.Note{ID: "formula-10", Kind: work.Misprint, Text: lang.T(
		"Công thức (10) in dấu “=”; ở đây hiểu là “≤”.", "Formula (10) prints “=”; it is read as “≤”.")}
	noteEccentric = &work.Note{ID: "formula-14", Kind: work.Misprint, Text: lang.T(
		"Công thức (14) in thừa số (1 − 2e0), sai thứ nguyên. Ở đây dùng (1 − 2e0/h), tức là An = b(h − 2e0).",
		"Formula (14) prints the factor (1 − 2e0), whose dimensions do not agree. (1 − 2e0/h) is used, which is An = b(h − 2e0).")}
	noteReversing = &work.Note{ID: "reversing", Kind: work.Restored, Text: lang.T(
		"Bản tiêu chuẩn dùng để tham khảo bị thiếu công thức độ mảnh khi mô men đổi dấu. Theo phần giải thích ký hiệu, ở đây lấy H1/hn1 và H2/hn2.",
		"The copy of the standard in use has lost the slenderness formulas for a reversing moment. H1/hn1 and H2/hn2 are used, following its list of symbols.")}
	noteCubeRoot = &work.Note{ID: "formula-19", Kind: work.Restored, Text: lang.T(
		"Bản tiêu chuẩn dùng để tham khảo bị thiếu dấu căn của công thức (19). Căn bậc ba lấy theo công thức (4.7) giáo trình của Lý Trần Cường và Đinh Chính Đạo.",
		"The copy of the standard in use has lost the root in formula (19). The cube root is from formula (4.7) of the textbook by Lý Trần Cường and Đinh Chính Đạo.")}
	noteCrack = &work.Note{ID: "formula-61", Kind: work.Restored, Text: lang.T(
		"Bản tiêu chuẩn dùng để tham khảo bị thiếu công thức (61). Công thức ở đây suy ra từ giả thiết đàn hồi của 9.2.1, và khớp với (4.14), (4.15) giáo trình của Lý Trần Cường và Đinh Chính Đạo.",
		"The copy of the standard in use has lost formula (61). This one follows from the elastic assumption of 9.2.1, and agrees with (4.14) and (4.15) of the textbook by Lý Trần Cường and Đinh Chính Đạo.")}
	noteAccidental = &work.Note{ID: "accidental", Kind: work.SingleSource, Text: lang.T(
		"Điều 8.1.2.3 chỉ nói cộng độ lệch tâm ngẫu nhiên vào độ lệch tâm của lực dọc. Ở đây cộng cả vào e0d, thiên về an toàn; quy tắc này nhớ lại từ SNiP II-22-81 và chưa đối chiếu được.",
		"Clause 8.1.2.3 only says to add the accidental eccentricity to that of the axial force. It is added to e0d as well, which is on the safe side. The rule is recalled from SNiP II-22-81 and is unconfirmed.")}
	noteAccidentalReversal = &work.Note{ID: "accidental-reversal", Kind: work.Reading, Text: lang.T(
		"Độ lệch tâm ngẫu nhiên không đổi dấu theo mô men, nên với tường mỏng ở đây không dùng H1 và H2 của 8.1.2.1. Nếu dùng, một mô men đổi dấu rất nhỏ cũng làm tăng khả năng chịu lực.",
		"The accidental eccentricity does not reverse with the moment, so a thin wall does not take H1 and H2 of 8.1.2.1. If it did, the slightest reversing moment would raise its capacity.")}
	notePatch = &work.Note{ID: "figure-9e", Kind: work.Restored, Text: lang.T(
		"Bản tiêu chuẩn dùng để tham khảo không có Hình 9e. Diện tích tính toán ở đây đồng tâm với diện tích chịu tải và mở rộng đều ra bốn phía đến mép tường gần nhất.",
		"The copy of the standard in use lacks Figure 9e. The design area is taken concentric with the loaded area, spreading equally on all four sides as far as the nearest edge of the wall.")}
	noteLostArea = &work.Note{ID: "figure-9", Kind: work.Reading, Text: lang.T(
		"Diện tích tính toán của sơ đồ này chỉ được xác định trên Hình 9, mà bản tiêu chuẩn dùng để tham khảo không có. Nếu không nhập, nó được lấy bằng diện tích chịu tải, thiên về an toàn.",
		"The design area of this scheme is defined only in Figure 9, which the copy of the standard in use lacks. Unless it is entered, it is taken as the loaded area, which is on the safe side.")}
	noteStiffest = &work.Note{ID: "table-17", Kind: work.Reading, Text: lang.T(
		"Bảng 17 dừng ở α = 1500. Khối xây cứng hơn dùng cột này, thiên về an toàn.",
		"Table 17 ends at α = 1500. Stiffer masonry takes that column, which is on the safe side.")}
	noteNarrowSide = &work.Note{ID: "narrow-side", Kind: work.Reading, Text: lang.T(
		"Cạnh b nhỏ hơn h và không quá 22 cm, nên cũng được coi là chiều dày tường khi xét độ lệch tâm ngẫu nhiên.",
		"The side b is less than h and at most 22 cm, so it too counts as a wall thickness for the accidental eccentricity.")}
	noteBeamSpacing = &work.Note{ID: "beam-spacing", Kind: work.Reading, Text: lang.T(
		"Khi dầm cách nhau hơn 2t, điều 8.1.4.4c cho chiều dài b + 2t. Ở đây vẫn giới hạn bởi khoảng cách dầm, để diện tích của hai dầm kề nhau không chồng lên nhau.",
		"For beams more than 2t apart, 8.1.4.4c gives the length b + 2t. It is still capped at the spacing, so that the areas of neighbouring beams do not overlap.")}
	noteOffsetPressure = &work.Note{ID: "offset-pressure", Kind: work.Reading, Text: lang.T(
		"Tiêu chuẩn chỉ cho ψ với biểu đồ đều và tam giác. Khi hợp lực lệch tâm, ψ là tỉ số giữa áp lực trung bình và áp lực lớn nhất của biểu đồ đường thẳng không có vùng kéo; d không lấy lớn hơn giá trị của biểu đồ tam giác.",
		"The standard gives ψ only for uniform and triangular pressure. For an offset resultant, ψ is the ratio of mean to peak pressure in a linear diagram without tension, and d is no larger than for a triangle.")}
	noteStepped = &work.Note{ID: "stepped", Kind: work.Misprint, Text: lang.T(
		"Điều về tường và cột giật cấp đứng sau 8.1.1.5 nhưng in lặp số 8.1.1.3. Ở đây gọi là 8.1.1.6.",
		"The clause on stepped walls and columns follows 8.1.1.5 but repeats the number 8.1.1.3. It is cited as 8.1.1.6.")}
	noteThinFlange = &work.Note{ID: "thin-flange", Kind: work.Reading, Text: lang.T(
		"Điều 8.1.2.3 và 8.1.2.4 không nói chiều dày của tường có bổ trụ là gì. Ở đây dùng chiều dày qui ước 3,5i của 10.2.2, không dùng chiều dày cánh.",
		"Clauses 8.1.2.3 and 8.1.2.4 do not say how thick a wall with pilasters is. The equivalent thickness 3.5i of 10.2.2 is used, not that of the flange.")}
	noteEdgeLoad = &work.Note{ID: "edge-load", Kind: work.Reading, Text: lang.T(
		"Điều 10.6.3 không định nghĩa tải trọng đặt sát mép tường. Ở đây đó là mọi tải trọng chạm mặt tường, hoặc cách đầu tường dưới một lần chiều dày, thiên về an toàn.",
		"Clause 10.6.3 does not define a load at the edge of a wall. It is taken as any load that reaches a face of the wall or is less than one thickness from its end, which is on the safe side.")}
)
