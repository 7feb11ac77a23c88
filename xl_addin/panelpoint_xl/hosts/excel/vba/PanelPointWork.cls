' One piece of long work: it shows progress, and puts back every setting of Excel's that it changed.
' Esc is turned off meanwhile. It would offer End, which stops the macro with calculation still set to manual.
Option Explicit

Private mActivity As String
Private mCancelKey As Long
Private mStatus As Variant
Private mBegun As Boolean
Private mQuiet As Boolean
Private mEvents As Boolean
Private mUpdating As Boolean
Private mAlerts As Boolean
Private mCalculation As Long

Public Sub Begin(ByVal activity As String)
    On Error Resume Next
    mCancelKey = Application.EnableCancelKey
    Application.EnableCancelKey = xlDisabled
    mStatus = Application.StatusBar
    mBegun = True
    mActivity = "PanelPoint: " & activity
    Application.StatusBar = mActivity & "..."
End Sub

Public Sub Progress(ByVal done As Long, ByVal total As Long)
    On Error Resume Next
    If done Mod 50 = 1 Then Application.StatusBar = mActivity & ", " & (100 * done \ total) & "%"
End Sub

' For work that would otherwise set off events, prompts and a recalculation at each step.
Public Sub Quieten()
    On Error Resume Next ' with no workbook open there is no mode of calculation
    If mQuiet Then Exit Sub
    mEvents = Application.EnableEvents
    mUpdating = Application.ScreenUpdating
    mAlerts = Application.DisplayAlerts
    mCalculation = 0
    mCalculation = Application.Calculation
    mQuiet = True
    Application.EnableEvents = False
    Application.ScreenUpdating = False
    Application.DisplayAlerts = False
    If mCalculation <> 0 Then Application.Calculation = xlCalculationManual
End Sub

Public Sub Finish()
    On Error Resume Next ' one setting that is refused must not keep the others from being put back
    If mQuiet Then
        Application.StatusBar = "PanelPoint: calculating..."
        If mCalculation <> 0 Then Application.Calculation = mCalculation
        Application.DisplayAlerts = mAlerts
        Application.ScreenUpdating = mUpdating
        Application.EnableEvents = mEvents
    End If
    If mBegun Then
        Application.StatusBar = mStatus
        Application.EnableCancelKey = mCancelKey
    End If
    mQuiet = False
    mBegun = False
End Sub

Private Sub Class_Terminate()
    Finish
End Sub
