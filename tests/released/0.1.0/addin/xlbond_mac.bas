' macOS only: calls wait here until a button starts Python. See xlbond/addin/mac.py.
Option Explicit
Option Private Module

Private answers As New Collection
Private unanswered As New Collection
Private request As String

Public Function KeptAnswer(ByVal called As String, ByRef plain As Variant) As Variant
    Dim question As String, reply As String, i As Long
    question = WireText(called)
    For i = LBound(plain) To UBound(plain)
        question = question & "|" & WireItem(plain(i))
    Next i
    On Error Resume Next ' a Collection raises an error for a missing key, and for a repeated one
    reply = answers(question)
    If reply = "" Then unanswered.Add question, question
    On Error GoTo 0
    If reply = "" Then reply = "e2042" & called & ": not calculated yet; press Run on the xlbond tab"
    KeptAnswer = UnwireItem(Split(reply, "|"), 0, Reasons)
End Function

Public Sub StartPython(ByVal book As Workbook, ByVal action As String, ByVal detail As String)
    request = WireText(book.Name) & "|" & WireText(action) & "|" & WireText(detail)
    RunPython "import xlbond.addin.mac; xlbond.addin.mac.main()"
End Sub

Public Function xlbond_Request() As String
    xlbond_Request = request
End Function

' Calculates everything, and lists the calls that had no answer, one to a line.
Public Function xlbond_Unanswered() As String
    Dim question As Variant, listed As String
    Set unanswered = New Collection
    Application.CalculateFull
    For Each question In unanswered
        listed = listed & vbLf & question
    Next question
    xlbond_Unanswered = Mid(listed, 2)
End Function

Public Sub xlbond_Answer(ByVal question As String, ByVal reply As String)
    On Error Resume Next
    answers.Add reply, question
End Sub
