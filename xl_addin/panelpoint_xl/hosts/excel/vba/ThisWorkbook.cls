Option Explicit

Private WithEvents App As Application
Private mWaiting As Object

Private Sub Workbook_Open()
    Dim book As Object
    Set App = Application
    For Each book In Application.Workbooks ' those that opened before this add-in did
        PanelPointBind book, False
    Next
End Sub

' While a workbook is leaving Protected View, much of the object model fails until the workbook is activated.
Private Sub App_WorkbookOpen(ByVal Wb As Workbook)
    If Application.ProtectedViewWindows.Count > 0 Then
        Set mWaiting = Wb
    Else
        PanelPointBind Wb, False
    End If
End Sub

Private Sub App_WorkbookActivate(ByVal Wb As Workbook)
    If Wb Is mWaiting Then
        Set mWaiting = Nothing
        PanelPointBind Wb, False
    End If
End Sub

Private Sub App_WorkbookBeforeSave(ByVal Wb As Workbook, ByVal SaveAsUI As Boolean, Cancel As Boolean)
    PanelPointSpareThePrompt Wb
End Sub
