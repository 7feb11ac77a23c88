' The calls that need no Python: a number that is in its range, a condition that holds, and plain arithmetic on
' such numbers. Text with a unit, a value out of range and every failure are left to Python.
Option Explicit
Option Private Module

Private Const LARGEST As Double = 1E+300

Private mDigest As String ' of the arithmetic that the installed Python would write

' Empty if Python must be asked.
Public Function PanelPointPlainResult(ByVal functionName As String, values As Variant) As Variant
    Dim result As Variant
    On Error GoTo unknown
    If functionName = "PP_NUMBER" Then
        result = CheckedNumber(values)
    ElseIf functionName = "PP_REQUIRE" Then
        If VarType(values(0)) = vbBoolean And IsWords(values(1)) Then
            If values(0) Then result = "OK"
        End If
    Else
        result = PanelPointWorkedOut(functionName, values)
        If Not IsEmpty(result) Then
            If Not ArithmeticIsCurrent() Then Exit Function
        End If
    End If
    PanelPointPlainResult = result
unknown:
End Function

' An add-in left from an earlier PanelPoint must not go on using that one's equations.
Private Function ArithmeticIsCurrent() As Boolean
    Dim reply As Variant
    If Len(mDigest) = 0 Then
        reply = PanelPointServer.Answer("panelpoint_xl.hosts.excel.server", "arithmetic_digest", Array())
        If VarType(reply) = vbString Then mDigest = reply
    End If
    ArithmeticIsCurrent = (mDigest = "{{DIGEST}}")
End Function

Public Sub PanelPointForgetDigest()
    mDigest = ""
End Sub

' The arguments are the value, its unit, its least and greatest values, and its label.
Private Function CheckedNumber(values As Variant) As Variant
    Dim low As Double, high As Double, number As Double
    low = -LARGEST
    high = LARGEST
    If VarType(values(1)) <> vbString Then Exit Function
    If InStr(values(1), "|") > 0 Or InStr("{{UNITS}}", "|" & values(1) & "|") = 0 Then Exit Function
    If Not PanelPointTaken(values, 2, -LARGEST, LARGEST, False, True, low) Then Exit Function
    If Not PanelPointTaken(values, 3, -LARGEST, LARGEST, False, True, high) Then Exit Function
    If Not IsMissing(values(4)) Then
        If Not IsWords(values(4)) Then Exit Function
    End If
    If PanelPointTaken(values, 0, low, high, values(1) = "whole", False, number) Then CheckedNumber = number
End Function

Private Function IsWords(value As Variant) As Boolean
    If VarType(value) = vbString Then IsWords = value Like "*[0-9A-Za-z]*"
End Function

' Whether an argument is a plain number in its range, which is then put in "number", or is rightly left out.
Public Function PanelPointTaken(values As Variant, ByVal position As Long, ByVal low As Double, ByVal high As Double, _
        ByVal whole As Boolean, ByVal hasDefault As Boolean, number As Double) As Boolean
    If IsMissing(values(position)) Then
        PanelPointTaken = hasDefault
    ElseIf VarType(values(position)) = vbDouble Then
        number = values(position)
        PanelPointTaken = number >= low And number <= high And (number = Int(number) Or Not whole)
    End If
End Function

Public Function PanelPointLesser(ByVal a As Double, ByVal b As Double) As Double
    If b < a Then PanelPointLesser = b Else PanelPointLesser = a
End Function

Public Function PanelPointGreater(ByVal a As Double, ByVal b As Double) As Double
    If b > a Then PanelPointGreater = b Else PanelPointGreater = a
End Function
