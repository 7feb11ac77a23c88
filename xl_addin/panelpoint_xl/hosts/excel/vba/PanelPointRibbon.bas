' The ribbon's buttons. The work is done by panelpoint_xl/cli/ribbon.py.
Option Explicit
Option Private Module

Private Const DOCTOR As String = "Run ""panelpoint doctor"" in a terminal. Then choose PanelPoint > Reconnect."

Private mDesktop As New PanelPointDesktop

' The button's tag is the kind of workbook, and then "blank" or "filled".
Public Sub PanelPointNew(control As Object)
    Dim choice As Variant, path As Variant, text As String
    On Error GoTo failed
    choice = Split(control.Tag)
    path = Application.GetSaveAsFilename(choice(0) & ".xlsx", "Excel Workbook (*.xlsx), *.xlsx")
    If VarType(path) = vbBoolean Then Exit Sub
    If Asked("new_workbook", Array(choice(0), path, choice(1) = "blank"), text) Then Workbooks.Open path
    Exit Sub
failed:
    mDesktop.Tell Err.Description, vbExclamation
End Sub

Public Sub PanelPointExplain(control As Object)
    Dim copyPath As String, text As String
    On Error GoTo failed
    If Not Copied(copyPath) Then Exit Sub
    If Asked("explain", Array(copyPath, ActiveSheet.Name, ActiveCell.Row, ActiveCell.Column, ActiveCell.Value2), text) Then
        mDesktop.Tell text, vbInformation
    End If
    Exit Sub
failed:
    mDesktop.Tell "Select a cell on a worksheet. " & Err.Description, vbExclamation
End Sub

Public Sub PanelPointReport(control As Object)
    Dim copyPath As String, path As Variant, text As String
    On Error GoTo failed
    If Not HasWorkbook() Then Exit Sub
    path = Application.GetSaveAsFilename(Split(ActiveWorkbook.Name, ".xls")(0) & ".pdf", "PDF (*.pdf), *.pdf")
    If VarType(path) = vbBoolean Then Exit Sub
    If Len(Dir$(path)) > 0 Then
        If MsgBox("Replace " & path & "?", vbYesNo + vbQuestion, "PanelPoint") <> vbYes Then Exit Sub
    End If
    If Not Copied(copyPath) Then Exit Sub
    If Not Asked("report", Array(copyPath, path), text) Then Exit Sub
    If Len(text) > 0 Then mDesktop.Tell text, vbExclamation
    mDesktop.Display path
    Exit Sub
failed:
    mDesktop.Tell Err.Description, vbExclamation
End Sub

Public Sub PanelPointReference(control As Object)
    Dim page As String
    If Asked("reference", Array("PanelPoint functions.html"), page) Then mDesktop.Display page
End Sub

Public Sub PanelPointReconnect(control As Object)
    PanelPointServer.Forgive
    If HasWorkbook() Then PanelPointBind ActiveWorkbook
End Sub

' Relinks a workbook, and says once what would otherwise show only as errors in its cells.
Public Sub PanelPointBind(ByVal book As Object)
    Dim refused As Long
    If book.IsAddin Then Exit Sub
    If PanelPointRelink(book, refused) = 0 Then Exit Sub
    If Not Application.UserControl Then Exit Sub ' a program is driving a hidden Excel, and nobody could answer
    If Not PanelPointServer.Started() Then
        mDesktop.Tell PanelPointServer.Problem & vbLf & vbLf & DOCTOR, vbExclamation
    ElseIf refused > 0 Then
        mDesktop.Tell refused & " PanelPoint formulas in " & book.Name & " could not be entered again. " & _
            "If they show #NAME?, unprotect their sheets and choose PanelPoint > Reconnect.", vbExclamation
    End If
End Sub

Private Function HasWorkbook() As Boolean
    HasWorkbook = Not ActiveWorkbook Is Nothing
    If Not HasWorkbook Then mDesktop.Tell "Open a workbook and enable editing first.", vbExclamation
End Function

' Python reads a copy, which holds what has not been saved. It deletes the copy afterwards.
Private Function Copied(copyPath As String) As Boolean
    If Not HasWorkbook() Then Exit Function
    If Not Asked("copy_path", Array(ActiveWorkbook.Name), copyPath) Then Exit Function
    ActiveWorkbook.SaveCopyAs copyPath
    Copied = True
End Function

' Python replies with whether it succeeded, and a text. A failure is shown here.
Private Function Asked(ByVal action As String, values As Variant, text As String) As Boolean
    Dim reply As Variant
    PanelPointServer.Forgive
    reply = PanelPointServer.Answer("panelpoint_xl.cli.ribbon", action, values)
    If Not IsArray(reply) Then
        mDesktop.Tell PanelPointServer.Problem & vbLf & vbLf & DOCTOR, vbExclamation
        Exit Function
    End If
    text = reply(LBound(reply) + 1)
    Asked = reply(LBound(reply))
    If Not Asked Then mDesktop.Tell text, vbExclamation
End Function
