' What every worksheet function does: read its arguments, pass on any error among them, and ask Python.
' A trip to Python costs far more than the work done there, so none is made for an answer that is already known.
Option Explicit
Option Private Module

Private Const MOST_CELLS As Long = 500000

Public PanelPointServer As New PanelPointPython
Public PanelPointAnswers As New PanelPointMemory

Public Function PanelPointCall(ByVal functionName As String, given As Variant) As Variant
    Dim values As Variant, i As Long, result As Variant
    On Error GoTo failed
    values = Array()
    If UBound(given) >= 0 Then ReDim values(0 To UBound(given))
    For i = 0 To UBound(given)
        If IsObject(given(i)) Then
            values(i) = ContentsOf(given(i))
        Else
            values(i) = given(i)
        End If
        ' VBA holds an omitted argument as an error value. It goes to Python as it is, and so differs from a blank.
        If Not IsMissing(values(i)) Then
            If HoldsError(values(i), result) Then
                PanelPointCall = result
                Exit Function
            End If
        End If
    Next
    result = PanelPointPlainResult(functionName, values)
    If IsEmpty(result) Then result = PanelPointAnswers.Recalled(functionName, values)
    If IsEmpty(result) Then result = FromPython(functionName, values)
    PanelPointCall = result
    Exit Function
failed:
    PanelPointCall = CVErr(xlErrValue)
End Function

Private Function FromPython(ByVal functionName As String, values As Variant) As Variant
    Dim result As Variant
    result = PanelPointServer.Answer("panelpoint_xl.udfs", functionName, values)
    If Not IsError(result) Then ' an error here is the call's own failure, which need not happen again
        If IsNull(result) Or IsEmpty(result) Then result = CVErr(xlErrValue) ' Python has no way to send an error value
        PanelPointAnswers.Keep functionName, values, result
    End If
    FromPython = result
End Function

' Value2 gives a date or a currency as its number, but would give only the first area of several.
Private Function ContentsOf(ByVal target As Object) As Variant
    Dim contents As Variant
    If target.Areas.Count > 1 Or target.CountLarge > MOST_CELLS Then
        contents = CVErr(xlErrValue)
    Else
        contents = target.Value2
        If Uncalculated(target, contents) Then contents = CVErr(xlErrNA)
    End If
    ContentsOf = contents
End Function

' Excel may call a function before the formulas that it reads. Those are then Empty, and it calls again later.
Private Function Uncalculated(ByVal target As Object, contents As Variant) As Boolean
    Dim formulas As Variant, r As Long, c As Long
    On Error GoTo unknown ' a protected sheet may hide its formulas
    If Not IsArray(contents) Then
        If IsEmpty(contents) Then Uncalculated = target.HasFormula
        Exit Function
    End If
    For r = 1 To UBound(contents, 1)
        For c = 1 To UBound(contents, 2)
            If IsEmpty(contents(r, c)) Then
                If IsEmpty(formulas) Then formulas = target.Formula
                If Left$(formulas(r, c), 1) = "=" Then
                    Uncalculated = True
                    Exit Function
                End If
            End If
        Next
    Next
unknown:
End Function

Private Function HoldsError(value As Variant, found As Variant) As Boolean
    Dim item As Variant
    If IsArray(value) Then
        For Each item In value
            If IsError(item) Then
                found = item
                HoldsError = True
                Exit Function
            End If
        Next
    ElseIf IsError(value) Then
        found = value
        HoldsError = True
    End If
End Function
