package evidence

import "github.com/daydoi/daydoi/calc/lang"

// Source is where published values are printed. Seen says which copy of it was read.
type Source struct{ Name, Seen lang.Text }

var extracted = lang.T("Đọc từ bản trích chữ của tệp PDF, không có hình vẽ.", "Read in a text extraction of the PDF, without figures.")

var (
	textbook = &Source{lang.Same("Lý Trần Cường, Đinh Chính Đạo"), lang.Join(" ", lang.T(
		"“Kết cấu gạch đá và gạch đá cốt thép” (2008). Sách theo tiêu chuẩn năm 1991, có nhiều chỗ tính nhầm và lấy 1 kG = 1 daN. Ví dụ 7.1 không có ở đây vì số liệu nằm trong hình.",
		"“Kết cấu gạch đá và gạch đá cốt thép” (2008). It follows the 1991 edition, has many slips, and takes 1 kG as 1 daN. Example 7.1 is left out, as its numbers are in a figure."), extracted)}
	workedConcrete = &Source{lang.Same("Đoàn Thị Quỳnh Mai"), lang.T(
		"“Hướng dẫn tính toán cấu kiện BTCT theo TCVN 5574:2018”. Chưa đọc bản in: số liệu lấy theo trích dẫn trong bộ kiểm thử của dự án Tuyen-lt/TCVN5574-2018 trên GitHub. Ví dụ 4.2 và 5.9 không có ở đây vì không bài toán nào cho ra đúng đại lượng của chúng.",
		"“Hướng dẫn tính toán cấu kiện BTCT theo TCVN 5574:2018”. The book was not seen: the numbers are as the tests of Tuyen-lt/TCVN5574-2018 on GitHub quote them. Examples 4.2 and 5.9 are left out, as no output is the quantity that they find.")}
	concreteLibrary = &Source{lang.Same("Tuyen-lt/TCVN5574-2018"), lang.T(
		"Bộ kiểm thử của dự án này trên GitHub, có dẫn các bảng của TCVN 5574:2018 và một bảng tính neo thép. Chưa đọc bản chính thức của tiêu chuẩn.",
		"The tests of this project on GitHub, which quote the tables of TCVN 5574:2018 and an anchorage spreadsheet. No official copy of the standard was seen.")}
	beamNotes = &Source{lang.T("Bài giảng “Tính toán dầm”", "Course notes, “Tính toán dầm”"), lang.Join(" ", lang.T(
		"Chương 2 của một tập bài giảng không ghi tác giả.", "Chapter 2 of notes that name no author."), extracted)}
	windSpreadsheet = &Source{lang.T("Bảng tính gió Cemcons 4.8", "Cemcons wind spreadsheet 4.8"), lang.T(
		"Chưa mở bảng tính gốc: số liệu lấy theo bộ kiểm thử của dự án Cuong287/Portfolio trên GitHub, làm tròn còn sáu chữ số.",
		"The spreadsheet was not seen: the numbers are as the tests of Cuong287/Portfolio on GitHub quote them, rounded to six digits.")}
	beamProgram = &Source{lang.Same("PyCBA"), lang.T(
		"Kết quả ghi trong bộ kiểm thử của chương trình tính dầm liên tục này, làm tròn còn sáu chữ số.",
		"Results recorded in the tests of this continuous-beam program, rounded to six digits.")}

	masonryStandard = &Source{lang.Same("TCVN 5573:2011"), extracted}
	concrete2012    = &Source{lang.Same("TCVN 5574:2012"), extracted}
	loadsDraft      = &Source{lang.T("Dự thảo TCVN 2737:2020", "TCVN 2737:2020 (draft)"), extracted}
	loads2023       = &Source{lang.Same("TCVN 2737:2023"), lang.T(
		"Đọc từ bản chép không chính thức trong dự án vvChu/ccba-legal-knowledge trên GitHub.",
		"Read in the unofficial transcription in vvChu/ccba-legal-knowledge on GitHub.")}
	windZones = &Source{lang.Same("QCVN 02:2022/BXD"), lang.T(
		"Đọc từ bản chép không chính thức trong dự án Cuong287/Portfolio trên GitHub.",
		"Read in the unofficial transcription in Cuong287/Portfolio on GitHub.")}
)
