package concrete

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// beamRef cites the course notes on continuous beams.
func beamRef(section string) work.Ref {
	return work.In(lang.T("Bài giảng Tính toán dầm", "Beam design notes"), section)
}

var (
	beamNotes     = []*work.Note{noteBeamEquivalent, noteBeamZones, noteBeamHanger, noteBeamCutOff, noteBeamSideBars, noteBeamWeights, noteBeamSchedule, noteHangerWide}
	beamNotes2012 = []*work.Note{noteBeamAnchorage}

	noteBeamEquivalent = &work.Note{ID: "beam-equivalent", Kind: work.Difference, Text: lang.T(
		"Tải phân bố đều tương đương của bài giảng chỉ cho đúng mô men ngàm. Nó được ghi để đối chiếu; nội lực tính theo hình dạng thật của tải.",
		"The notes' equivalent uniform load matches fixed-end moments only. It is listed for comparison; the forces come from the true shapes.")}
	noteBeamZones = &work.Note{ID: "beam-zones", Kind: work.Difference, Text: lang.T(
		"Bài giảng kiểm tra chỗ đổi bước đai bằng chiều dài l1. Ở đây đoạn giữa phải chịu toàn bộ lực cắt tại chỗ đó với q1 = 0, nên mọi tiết diện nghiêng cắt qua đó đều đạt. Ở đoạn gần gối, q1 chỉ gồm tải phân bố đều suốt nhịp.",
		"The notes check the change of spacing by a length l1. Here the middle zone must carry all the shear at that place with q1 = 0, so every inclined section across it holds. Near a support, q1 has only the loads that are uniform over the span.")}
	noteBeamHanger = &work.Note{ID: "beam-hanger", Kind: work.Difference, Text: lang.T(
		"Bài giảng treo toàn bộ lực với Rs. Ở đây theo công thức (110) của bản 2012: một phần lực, đặt ở đáy dầm phụ, với Rsw cho cả cốt vai bò. Điều 10.4.12 của bản 2018 không cho công thức: nó đặt đai thêm trên đoạn b + 2h (kích thước dầm phụ), và cả trong dầm phụ trên đoạn h/3, là phần không được tính ở đây.",
		"The notes hang the whole load at Rs. Formula (110) of the 2012 edition is followed: a part of it, taken at the secondary beam's soffit, and at Rsw for bent bars too. Clause 10.4.12 of the 2018 edition has no formula: it adds stirrups over b + 2h (the secondary beam's sizes), and over h/3 in that beam too, which are not designed here.")}
	noteBeamCutOff = &work.Note{ID: "beam-cut-off", Kind: work.SingleSource, Text: lang.T(
		"w0 suy ra từ mô men trên tiết diện nghiêng. Các số 5d và 20d ghi theo trí nhớ; một nửa thép nhịp được kéo vào gối theo 10.3.3.5 của bản 2018. Chiều dài theo kinh nghiệm được đọc từ chữ còn lại của các hình đã mất, và chỉ dùng làm giới hạn dưới.",
		"w0 follows from the moment on an inclined section. The 5d and the 20d are recalled; half the span's steel reaches the supports by 10.3.3.5 of the 2018 edition. The customary lengths are read from the lettering of lost figures, and serve only as lower bounds.")}
	noteBeamSideBars = &work.Note{ID: "beam-side-bars", Kind: work.Difference, Text: lang.T(
		"Bài giảng đặt cốt cạnh khi các thanh dọc cách nhau trên 400 mm, và ở đây làm như vậy. Điều 10.4.13 của bản 2018, và theo trí nhớ cả bản 2012, chỉ yêu cầu khi dầm cao trên 700 mm.",
		"The notes add side bars wherever the main bars are over 400 mm apart, as is done here. Clause 10.4.13 of the 2018 edition, and as recalled the 2012 edition, asks for them only in a beam over 700 mm deep.")}
	noteBeamWeights = &work.Note{ID: "beam-weights", Kind: work.SingleSource, Text: lang.T(
		"Các trọng lượng riêng mặc định (25, 18 và 18 kN/m³) là giá trị thường dùng, ghi theo trí nhớ.",
		"The default unit weights (25, 18 and 18 kN/m³) are customary values, and are recalled.")}
	noteBeamSchedule = &work.Note{ID: "beam-schedule", Kind: work.SingleSource, Text: lang.T(
		"Ghi theo trí nhớ từ thực tế thi công: cây thép dài 11,7 m; móc thanh trơn 6,25d; móc đai 10d và ít nhất 75 mm; đoạn bẻ ít nhất 10d nếu đủ chỗ.",
		"Recalled from site practice: stock of 11.7 m; hooks of 6.25d on plain bars, and of 10d and at least 75 mm on stirrups; legs of at least 10d where there is room.")}
	noteHangerWide = &work.Note{ID: "hanger-wide", Kind: work.Reading, Text: lang.T(
		"Điều 6.2.5.5 của bản 2012 để ngỏ hs và b. Khi đai không xếp vừa 2hs + b, toàn bộ lực được treo trong đoạn của EN 1992-1-1, 9.2.5, ghi theo trí nhớ: đến h/3 từ mép dầm phụ và h/2 từ trục của nó.",
		"Clause 6.2.5.5 of the 2012 edition leaves hs and b open. Where the stirrups do not fit in 2hs + b, the whole load is hung within the length of EN 1992-1-1, 9.2.5, as recalled: up to h/3 from the secondary beam's face and h/2 from its axis.")}
	noteBeamAnchorage = &work.Note{ID: "beam-anchorage", Kind: work.SingleSource, Text: lang.T(
		"Bản đang dùng không có điều 8.5. Chiều dài neo và nối chồng được ghi theo trí nhớ từ SNiP 2.03.01-84.",
		"The copy used lacks clause 8.5. The anchorage and lap lengths are recalled from SNiP 2.03.01-84.")}
)
