' Forwards this workbook's formulas and buttons to xlbond. It calculates nothing itself.
' Excel leaves out the lines under #If False. LibreOffice ignores #If, and so runs them.
Option Explicit

Private Const ADDIN As String = "xlbond.xlam"

Public Sub Auto_Open()
#If False Then
    Exit Sub
#End If
    If HasAddin() Then
        Application.Run ADDIN & "!xlbond_Describe", ThisWorkbook.Name
    Else
        SayWhatToInstall
    End If
End Sub

Public Sub xlbond_RunButton()
    Press "run"
End Sub

Public Sub xlbond_ExplainButton()
    Press "explain"
End Sub

Public Function xlbond_Forward(ByVal called As String, ByVal given As Variant) As Variant
#If False Then
    xlbond_Forward = CalcCall(called, given)
    Exit Function
#End If
    If HasAddin() Then
        xlbond_Forward = Application.Run(ADDIN & "!xlbond_Call", called, given)
    Else
        xlbond_Forward = CVErr(2029)
    End If
End Function

Private Sub Press(ByVal action As String)
#If False Then
    CalcPress action
    Exit Sub
#End If
    If HasAddin() Then
        Application.Run ADDIN & "!xlbond_Press", action
    Else
        SayWhatToInstall
    End If
End Sub

' Asked first, because Application.Run would open any file of that name in the current folder.
Private Function HasAddin() As Boolean
    On Error Resume Next
    HasAddin = Workbooks(ADDIN).IsAddin
End Function

Private Sub SayWhatToInstall()
    MsgBox "This workbook needs the xlbond add-in to calculate." & vbLf & vbLf & _
        "Install the xlbond Python package, run the command ""xlbond install"", and start " & _
        "Excel again. Until then you can read and print the saved results, but the buttons " & _
        "do nothing and an XB_ formula shows #NAME? once an input changes.", vbInformation, "xlbond"
End Sub
