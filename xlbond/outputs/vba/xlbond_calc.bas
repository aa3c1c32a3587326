' LibreOffice only: the bridge to the Python worker in xlbond/hosts/libreoffice.
' Excel leaves all of this out. LibreOffice ignores #If, and so runs it.
Option Explicit
#If False Then

Const DATE_OR_TIME = 6, LOGICAL = 1024, FORMULA_CELLS = 16 ' UNO's numbers for these

' Requests go down a socket. Replies come as files, because a read from a socket has no time limit.
Global calcLink As Object
Global calcFolder As String
Global calcCount As Long
Global calcPatience As Double
Global calcTrouble As String
Global calcRetryAt As Double
Global calcReasons As String
Global calcMessage As String

Public Function CalcCall(ByVal called As String, ByRef given As Variant) As Variant
    Dim request As String, field As String, formulas As String, i As Long
    On Error GoTo Failed
    For i = LBound(given) To UBound(given)
        field = WireArgument(given, i)
        If field = "" Then Exit For
        If field = WireNumber(0) And formulas = "" Then formulas = FormulasIfAnySkips(called)
        request = request & "|" & field
    Next i
    request = "tcall|" & IIf(formulas = "", "_", formulas) & "|" & WireText(called) & request
    CalcCall = UnwireItem(Split(Converse(request), "|"), 0, calcReasons)
    Exit Function
Failed:
    CalcCall = ErrorWithReason("2015" & Err.Description, calcReasons)
End Function

' CVErr would become text, which passes a check. Calc's own errors are NaNs that carry a code.
Public Function CalcError(ByVal number As Long) As Variant
    Dim code As Long, pipe As Object, writer As Object, reader As Object
    code = Translated(number, 0, 519)
    Set pipe = CreateUnoService("com.sun.star.io.Pipe")
    Set writer = CreateUnoService("com.sun.star.io.DataOutputStream")
    Set reader = CreateUnoService("com.sun.star.io.DataInputStream")
    writer.setOutputStream pipe
    reader.setInputStream pipe
    writer.writeLong &H7FF80000
    writer.writeLong code
    CalcError = reader.readDouble()
End Function

' From Excel's error number (side 0) to Calc's, or back (side 1).
Private Function Translated(ByVal number As Long, ByVal side As Long, ByVal otherwise As Long) As Long
    Dim pair As Variant
    Translated = otherwise
    For Each pair In Array(Array(2000, 521), Array(2007, 532), Array(2023, 524), Array(2029, 525), Array(2036, 503), Array(2042, 32767))
        If pair(side) = number Then Translated = pair(1 - side)
    Next pair
End Function

' Empty once the formula has no more arguments.
Private Function WireArgument(ByRef given As Variant, ByVal i As Long) As String
    Dim isRange As Boolean
    On Error GoTo Absent
    isRange = IsObject(given(i))
    If VarType(given(i)) = vbError Then Exit Function
    On Error GoTo 0
    If isRange Then WireArgument = WireCells(given(i).CellRange) Else WireArgument = WireItem(given(i))
Absent:
End Function

' A skipped argument arrives as 0. The worker tells them apart from the formulas.
Private Function FormulasIfAnySkips(ByVal called As String) As String
    Dim sheet As Object, one As Object, found As Object, listed As String, skips As Boolean
    FormulasIfAnySkips = "_"
    For Each sheet In ThisComponent.Sheets
        If Not IsNull(Matches(sheet, called & "(?=\()(?s).*[(;,]\s*[;,)]")) Then skips = True
    Next sheet
    If Not skips Then Exit Function
    For Each sheet In ThisComponent.Sheets
        Set found = Matches(sheet, called & "\(")
        If Not IsNull(found) Then
            For Each one In found.Cells
                listed = listed & Chr(1) & one.Formula
            Next one
        End If
    Next sheet
    FormulasIfAnySkips = WireText(listed)
End Function

Private Function Matches(ByVal sheet As Object, ByVal pattern As String) As Object
    Dim search As Object
    Set search = sheet.createSearchDescriptor()
    search.SearchRegularExpression = True
    search.SearchString = pattern
    Set Matches = sheet.findAll(search)
End Function

Public Sub CalcPress(ByVal action As String)
    Dim message As String, reply As Variant, bar As Object
    On Error GoTo Failed
    calcRetryAt = 0
    calcReasons = ""
    ThisComponent.calculateAll
    If action = "explain" Then
        message = IIf(calcReasons = "", "No XB_ function is refusing its inputs.", calcReasons)
    Else
        Set bar = ThisComponent.CurrentController.StatusIndicator
        bar.start "xlbond", 100
        reply = Split(Converse("trun"), "|")
        Do While reply(0) <> "tdone"
            reply = Split(Exchange(Obey(reply, bar), 10 * calcPatience), "|")
        Loop
        message = UnwireCell(reply(1), "")
    End If
    GoTo Finish
Failed:
    message = Err.Description
Finish:
    On Error Resume Next
    bar.end
    If action = "run" Then ThisComponent.calculateAll
    calcMessage = message
    MsgBox message, vbInformation, "xlbond"
End Sub

' For scripts that drive a headless Calc, which shows no message box.
Public Function CalcLastMessage() As String
    CalcLastMessage = calcMessage
End Function

' Does one thing that a job asks of the workbook.
Private Function Obey(ByRef fields As Variant, ByVal bar As Object) As String
    Dim page As Object
    Dim subject As String, block As Object, entry As Variant, result As String
    On Error GoTo Failed
    subject = UnwireCell(fields(1), "")
    If UBound(fields) >= 3 Then
        Set block = ThisComponent.Sheets.getByName(subject).getCellRangeByName(Mid(fields(2), 2))
    End If
    Select Case fields(0)
        Case "tprogress"
            bar.setText subject
            bar.setValue UnwireCell(fields(2), "")
        Case "tnames"
            For Each entry In ThisComponent.NamedRanges.ElementNames
                result = result & "|" & WireText(entry) & "|" & WireText(ThisComponent.NamedRanges.getByName(entry).Content)
            Next entry
            For Each page In ThisComponent.Sheets
                For Each entry In page.NamedRanges.ElementNames
                    result = result & "|" & WireText("'" & Replace(page.Name, "'", "''") & "'!" & entry) & "|" & WireText(page.NamedRanges.getByName(entry).Content)
                Next entry
            Next page
        Case "tvalues"
            result = "|" & WireCells(block)
        Case "tformulas"
            For Each entry In block.queryContentCells(FORMULA_CELLS).Cells
                result = result & "|" & WireText(entry.AbsoluteName) & "|" & WireText(entry.Formula)
            Next entry
        Case "tput"
            PutCells block, fields
        Case "tredefine"
            ' A copied sheet has names of its own.
            Set page = block.Spreadsheet
            If Not page.NamedRanges.hasByName(UnwireCell(fields(3), "")) Then Set page = ThisComponent
            page.NamedRanges.getByName(UnwireCell(fields(3), "")).Content = block.AbsoluteName
    End Select
    Obey = "tresult" & result
    Exit Function
Failed:
    Obey = "tfailed|" & WireText(Err.Description)
End Function

' LibreOffice keeps TRUE and dates as numbers, which only their format tells apart.
Private Function WireCells(ByVal block As Object) As String
    Dim data As Variant, fields() As String, r As Long, c As Long, wide As Long, kind As Long
    Dim group As Object, one As Object, item As Variant
    If CDbl(block.Rows.Count) * block.Columns.Count > 1000000 Then Err.Raise 1000, , "A range has over 1,000,000 cells; use a smaller one."
    data = block.DataArray
    wide = block.Columns.Count
    ReDim fields(0 To block.Rows.Count * wide)
    fields(0) = "r" & block.Rows.Count & " " & wide
    For r = 0 To UBound(data)
        c = 0
        For Each item In data(r)
            c = c + 1
            Select Case VarType(item)
                Case 5: fields(r * wide + c) = WireNumber(item)
                Case 8: If item = "" Then fields(r * wide + c) = "_" Else fields(r * wide + c) = WireText(item)
                Case Else: fields(r * wide + c) = "e" & Translated(block.getCellByPosition(c - 1, r).getError(), 1, 2015)
            End Select
        Next item
    Next r
    For Each group In block.UniqueCellFormatRanges
        kind = ThisComponent.NumberFormats.getByKey(group.NumberFormat).Type And (LOGICAL Or DATE_OR_TIME)
        If kind <> 0 Then
            For Each one In group.Cells
                r = 1 + (one.CellAddress.Row - block.RangeAddress.StartRow) * wide + one.CellAddress.Column - block.RangeAddress.StartColumn
                If Left(fields(r), 1) = "n" And kind <> LOGICAL Then fields(r) = "d" & Str(one.Value)
                If fields(r) = WireNumber(0) Or fields(r) = WireNumber(1) Then fields(r) = "b" & one.Value
            Next one
        End If
    Next group
    WireCells = Join(fields, "|")
End Function

' A data array is never read as typed, so text stays text.
Private Sub PutCells(ByVal block As Object, ByRef fields As Variant)
    Dim data() As Variant, r As Long
    ReDim data(0 To block.Rows.Count - 1)
    For r = 0 To UBound(data)
        data(r) = RowOfCells(block, fields, r, block.Columns.Count)
    Next r
    block.DataArray = data
End Sub

Private Function RowOfCells(ByVal block As Object, ByRef fields As Variant, ByVal r As Long, ByVal wide As Long) As Variant
    Dim items() As Variant, c As Long, field As String
    ReDim items(0 To wide - 1)
    For c = 0 To wide - 1
        field = fields(4 + r * wide + c)
        Select Case Left(field, 1)
            Case "n": items(c) = Val(Mid(field, 2))
            Case "t": items(c) = UnwireCell(field, "")
            Case "b"
                items(c) = Val(Mid(field, 2))
                block.getCellByPosition(c, r).NumberFormat = ThisComponent.NumberFormats.getStandardFormat(LOGICAL, block.CharLocale)
            Case Else: items(c) = ""
        End Select
    Next c
    RowOfCells = items
End Function

' Starts the worker if there is none, and once more if the one there was has died.
Private Function Converse(ByVal request As String) As String
    If Not calcLink Is Nothing Then
        On Error Resume Next
        Converse = Exchange(request, calcPatience)
        On Error GoTo 0
        If Converse <> "" Then Exit Function
    End If
    ' After a failure, a sheet of many cells must not wait for each of them in turn.
    If Clock() < calcRetryAt Then Err.Raise 1000, , calcTrouble
    StartWorker
    Converse = Exchange(request, calcPatience)
End Function

Private Function Exchange(ByVal request As String, ByVal patience As Double) As String
    Dim path As String
    On Error GoTo Lost
    calcCount = calcCount + 1
    path = calcFolder & "/" & calcCount
    Send "n" & calcCount & "|" & request
    Exchange = AwaitLine(path, patience)
    Kill path
    Exit Function
Lost:
    On Error Resume Next
    calcLink.close
    Set calcLink = Nothing
    CreateUnoService("com.sun.star.ucb.SimpleFileAccess").kill calcFolder
    On Error GoTo 0
    Err.Raise 1000, , "The xlbond worker stopped answering. Try again, or run ""xlbond doctor""."
End Function

Private Sub StartWorker()
    Dim home As String, settings As Variant, token As String, address As Variant
    calcTrouble = "xlbond did not start. Install the xlbond Python package and run ""xlbond install""; ""xlbond doctor"" finds faults."
    On Error GoTo Failed
    home = ConvertToURL(Environ(IIf(GetPathSeparator() = "\", "USERPROFILE", "HOME"))) & "/.xlbond/"
    settings = Split(Replace(ReadText(home & "xlbond.conf"), vbCr, ""), vbLf)
    calcPatience = Val(Setting(settings, "patience", "30"))
    token = Format(Clock(), "0") & Format(Abs(GetSystemTicks()), "0") & Format(Rnd() * 100000, "0")
    calcFolder = home & "workers/" & token
    If Not FileExists(ConvertToURL(Setting(settings, "interpreter", "?"))) Then GoTo Failed
    Shell ConvertToURL(Setting(settings, "interpreter", "?")), 0, "-E -P -m xlbond.hosts.libreoffice " & token
    address = Split(AwaitLine(calcFolder & "/address", calcPatience), " ")
    Set calcLink = CreateUnoService("com.sun.star.connection.Connector").connect("socket,host=127.0.0.1,tcpNoDelay=1,port=" & CLng(address(0)))
    Send address(1)
    Exit Sub
Failed:
    calcRetryAt = Clock() + calcPatience
    On Error GoTo 0
    Err.Raise 1000, , calcTrouble
End Sub

Private Function Setting(ByRef settings As Variant, ByVal key As String, ByVal otherwise As String) As String
    Dim entry As Variant
    Setting = otherwise
    For Each entry In settings
        If InStr(entry, key & "=") = 1 Then Setting = Mid(entry, Len(key) + 2)
    Next entry
End Function

Private Sub Send(ByVal text As String)
    Dim bytes() As Byte
    bytes = text & vbLf
    calcLink.write bytes
End Sub

Private Function AwaitLine(ByVal path As String, ByVal patience As Double) As String
    Dim start As Double
    start = Clock()
    Do Until FileExists(path)
        If Clock() - start > patience Then Err.Raise 1000
        If Clock() - start > 0.03 Then
            Wait 10
            If Not calcLink Is Nothing Then Send "" ' fails at once if the worker has died
        End If
    Loop
    AwaitLine = ReadText(path)
End Function

Private Function ReadText(ByVal path As String) As String
    Dim reader As Object
    Set reader = CreateUnoService("com.sun.star.io.TextInputStream")
    reader.setInputStream CreateUnoService("com.sun.star.ucb.SimpleFileAccess").openFileRead(path)
    ReadText = reader.readString(Array(), False)
    reader.closeInput
End Function

Private Function Clock() As Double
    Clock = CDbl(Date) * 86400 + Timer
End Function

#End If
