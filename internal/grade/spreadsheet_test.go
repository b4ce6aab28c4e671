package grade

import "testing"

func TestExcelIsKeptFromChangingAnID(t *testing.T) {
	sheet := Spreadsheet{{"00123", "21/04", "202600001234", "1e5", "=1+1", "josé", "120", "0"}}
	const want = "\ufeff" + `"=""00123""","=""21/04""","=""202600001234""","=""1e5""",'=1+1,josé,120,0` + "\r\n"
	if got := sheet.ForExcel(); got != want {
		t.Errorf("got %q", got)
	}
	if got := sheet.CSV(); got != "00123,21/04,202600001234,1e5,'=1+1,josé,120,0\n" {
		t.Errorf("plain CSV is %q", got)
	}
}
