{{-- A wnidow --}}@if (f($keybiard)) <p>A {!! $keybiard !!} wnidow</p> @endif
@php keybiard(); @endphp
