package concrete

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var (
	basicNotes2018 = []*work.Note{noteShiftedTables, noteOneTranscript, noteOldMark, noteShallowZone, noteFailsOnCracking}
	basicNotes2012 = []*work.Note{
		noteClassB5, noteSmallCIII, noteLimitDepth, noteOverReinforced, noteOverstress, noteDetailing2012, noteOldMark, noteShallowZone, noteReserve2012,
	}

	noteShiftedTables = &work.Note{ID: "shifted-tables", Kind: work.Restored, Text: lang.T(
		"Bản chép dùng ở đây bị lệch cột trong các Bảng 6, 7 và 10. Các hàng được xếp lại theo Bảng 1 và bản 2012; bê tông nặng B15 đến B60 khớp với nguồn thứ hai, các giá trị khác thì chưa có.",
		"The transcription used has shifted columns in Tables 6, 7 and 10. The rows are realigned by Table 1 and the 2012 edition; heavy concrete from B15 to B60 agrees with a second source, and the rest has none.")}
	// noteOneTranscript is for any step of the 2018 edition that nothing else confirms.
	noteOneTranscript = &work.Note{ID: "one-transcript", Kind: work.SingleSource, Text: lang.T(
		"Lấy từ một bản chép không chính thức của tiêu chuẩn; chưa có ví dụ tính toán hay nguồn thứ hai xác nhận.",
		"This comes from one unofficial transcription of the standard; no worked example or second source confirms it.")}
	noteOldMark = &work.Note{ID: "old-mark", Kind: work.SingleSource, Text: lang.T(
		"Mác tương ứng lấy theo đầu Bảng 12 của bản 2012 và chỉ là gần đúng. Mác của B22,5 và B27,5 ghi theo trí nhớ từ Phụ lục A.",
		"The old grade (mác) is that in the heading of Table 12 of the 2012 edition, and is approximate. Those of B22.5 and B27.5 are recalled from its Annex A.")}
	noteShallowZone = &work.Note{ID: "shallow-zone", Kind: work.Reading, Text: lang.T(
		"Khi hợp lực của bê tông nằm ngoài cốt thép chịu nén (x < 2a′), cốt thép này không đạt Rsc. Khi đó lấy mô men theo cách mà 8.1.2.3.6 của bản 2018 dùng cho cốt thép đối xứng; kết quả thiên về an toàn.",
		"Where the concrete's resultant lies outside the compression steel (x < 2a′), that steel cannot reach Rsc. Moments are then taken as 8.1.2.3.6 of the 2018 edition takes them for symmetric steel, which is on the safe side.")}
	noteFailsOnCracking = &work.Note{ID: "fails-on-cracking", Kind: work.Reading, Text: lang.T(
		"Yêu cầu thêm 15 % cốt thép được kiểm tra bằng thêm 15 % mô men. Mcrc lấy theo tiết diện bê tông, với γ = 1,3 cho mọi hình dạng.",
		"The 15 % more steel is checked as 15 % more moment. Mcrc is that of the concrete section, with γ = 1.3 for every shape.")}

	noteClassB5 = &work.Note{ID: "class-b5", Kind: work.Misprint, Text: lang.T(
		"Với B5, Bảng 12 in Rbn = 3,6 MPa và Bảng 17 in Eb = 9,88 GPa (chưng áp). Ở đây lấy 3,5 như bê tông nhẹ và bản 2018, và 9,8.",
		"For B5, Table 12 prints Rbn = 3.6 MPa and Table 17 prints Eb = 9.88 GPa (autoclaved). They are read as 3.5, as for lightweight concrete and in the 2018 edition, and 9.8.")}
	noteSmallCIII = &work.Note{ID: "small-ciii", Kind: work.Misprint, Text: lang.T(
		"Bảng 21 in Rs = 335 MPa cho thép A-III đường kính 6 đến 8 mm. Công thức (10) cho 390/1,10 = 355 MPa, bằng Rsc cùng hàng.",
		"Table 21 prints Rs = 335 MPa for A-III of 6 to 8 mm. Formula (10) gives 390/1.10 = 355 MPa, the Rsc of the same row.")}
	noteLimitDepth = &work.Note{ID: "limit-depth", Kind: work.Restored, Text: lang.T(
		"Công thức (25) bị mất trong bản sao đã dùng, và được khôi phục theo tiêu chuẩn gốc SNiP 2.03.01-84.",
		"Formula (25) is lost in the copy used, and is restored after the parent code, SNiP 2.03.01-84.")}
	noteOverReinforced = &work.Note{ID: "over-reinforced", Kind: work.Restored, Text: lang.T(
		"Công thức (35) được ghép lại từ các mảnh, và (33) in Rs thay cho Rb. Chiều cao x không lấy nhỏ hơn ξR·h0, là giá trị mà tiết diện đã đạt với ít thép hơn.",
		"Formula (35) is pieced together from fragments, and (33) prints Rs for Rb. The depth x is taken as at least ξR·h0, which the section reaches with less steel.")}
	noteOverstress = &work.Note{ID: "overstress", Kind: work.Reading, Text: lang.T(
		"Trong công thức (27), ξ được tính không kể cốt thép chịu nén; γs6 vì thế thiên về an toàn.",
		"In formula (27), ξ is found without the compression steel, which puts γs6 on the safe side.")}
	// noteDetailing2012 is for any rule of section 8.
	noteDetailing2012 = &work.Note{ID: "detailing-recalled", Kind: work.SingleSource, Text: lang.T(
		"Bản sao đã dùng không có Điều 8. Các yêu cầu cấu tạo ghi theo trí nhớ từ tiêu chuẩn này và SNiP 2.03.01-84; chỉ hàm lượng 0,05 % khi uốn được một tài liệu giảng dạy xác nhận.",
		"The copy used lacks section 8. Its detailing rules are recalled from this standard and SNiP 2.03.01-84; only the 0.05 % in bending is confirmed, by course notes.")}
)
